import { api } from "../ui/api.js";

/**
 * Finds or opens a scene's room.
 *
 * @param {string} sceneId
 * @returns {Promise<string>} the room's address
 */
export async function roomOf(sceneId) {
  /** @type {import("./types.js").Room} */
  const room = await api("POST", "/rooms", { sceneId });
  return `/rooms/${room.id}`;
}

/**
 * Leaves this page for good: Back skips it.
 *
 * @param {string} address
 * @returns {Promise<never>} never settles, so that whatever waits for it stays busy until the next page is there
 */
export function leaveFor(address) {
  location.replace(address);
  return new Promise(() => {});
}

/** Leaves for the sign-in page, which leads back here. */
export function askToSignIn() {
  const { pathname } = location;
  return leaveFor(pathname === "/" ? "/sign-in" : `/sign-in?${new URLSearchParams({ next: pathname })}`);
}

/** Where the sign-in page leads: only ever to a plain path on this server. */
export function afterSignIn() {
  const next = new URLSearchParams(location.search).get("next") ?? "";
  return /^(\/[\w-]+)+$/.test(next) ? next : "/";
}
