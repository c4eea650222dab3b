/** What fills the page when there is no room to show, and why. */

import { html, nothing } from "lit";
import { ApiError, messageOf } from "../ui/api.js";
import { icon } from "../ui/icons.js";
import { NoWebGlError } from "../viewer/stage.js";

/** The socket's close codes that have a page of their own. */
const ACCESS_ENDED = 4100;
const DELETED = 4101;

const library = html`<a class="button" href="/">Go to the library</a>`;
const byCode = html`<a class="button" href="/join">Type a code</a>`;
const reload = html`<button class="button primary" @click=${() => location.reload()}>Try again</button>`;

/** @param {string} text */
export function loading(text) {
  return html`<div class="state" role="status">
    <span class="spinner"></span>
    <p>${text}</p>
  </div>`;
}

/**
 * @param {unknown} cause an error, or how the socket closed
 * @param {boolean} guest whether this person came by a link, and so has no library to go back to
 */
export function ending(cause, guest) {
  const back = guest ? nothing : library;
  const { code, reason } = /** @type {{code?: number, reason?: string}} */ (cause instanceof Error ? {} : cause);
  const status = cause instanceof ApiError ? cause.status : undefined;
  if (cause instanceof NoWebGlError) {
    const advice =
      "Pliant needs WebGL 2. Turn on graphics acceleration in the browser's settings, or use another browser.";
    return page("cube", "This browser cannot show 3D", advice, back);
  }
  if (guest && (code === ACCESS_ENDED || status === 401)) {
    return page("link", "Your link no longer works", "It was revoked or has expired. Ask for a new one.", byCode);
  }
  if (code === ACCESS_ENDED || status === 401) {
    const signIn = html`<a class="button primary" href="/sign-in?next=${encodeURIComponent(location.pathname)}"
      >Sign in</a
    >`;
    return page(
      "lock",
      "You are not signed in",
      "Sign in to enter this room, or ask someone in it for a link.",
      signIn,
    );
  }
  if (code === DELETED) {
    return page("trash", "This room was deleted", "Someone deleted the room or its scene.", back);
  }
  if (status === 403 || status === 404) {
    return page("lock", "This room is not open to you", "It has been deleted, or you have no access to it.", back);
  }
  const text = code === undefined ? messageOf(cause) : reason || `The server closed the connection (code ${code}).`;
  return page("warning", "The room cannot be shown", text, html`${reload}${back}`);
}

/**
 * @param {import("../ui/icons.js").IconName} name
 * @param {string} title
 * @param {string} text
 * @param {unknown} actions
 */
function page(name, title, text, actions) {
  return html`<div class="state" role="alert">
    ${icon(name)}
    <h1>${title}</h1>
    <p>${text}</p>
    <div class="row">${actions}</div>
  </div>`;
}
