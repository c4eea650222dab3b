import { render } from "lit";
import { api } from "../ui/api.js";
import { loadCore } from "../viewer/core.js";
import { SceneObjects } from "../viewer/scene-objects.js";
import { ending, loading } from "./endings.js";
import { RoomPage } from "./room-page.js";

const root = document.querySelector("main") ?? document.body.appendChild(document.createElement("main"));
let guest = false;

root.replaceChildren();
root.className = "room";
enter().catch(end);

async function enter() {
  render(loading("Opening the room…"), root);
  const [entry, core] = await Promise.all([
    /** @type {Promise<import("./model.js").Entry>} */ (api("GET", location.pathname.replace(/\/$/, ""))),
    loadCore(),
  ]);
  guest = entry.you.role === "guest";
  document.title = `${entry.view.name} · Pliant`;
  render(loading(`Loading ${entry.view.name}…`), root);
  const page = new RoomPage(root, entry, core, await SceneObjects.load(entry.view), end);
  Object.assign(window, { pliant: probe(page, core) });
}

/** @param {unknown} cause */
function end(cause) {
  document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
  root.className = "room";
  render(ending(cause, guest), root);
}

/**
 * Lets the browser tests read what only the canvas shows. It changes nothing.
 *
 * @param {RoomPage} page
 * @param {import("../viewer/core.js").Core} core
 */
function probe(page, { engine }) {
  const { viewer } = page;
  return Object.freeze({
    engine,
    state: () => ({ ...page.summary, frames: viewer.frames, idle: viewer.idle }),
    /** @type {(body: string, at: number) => import("./model.js").Triple} */
    pointOf: (body, at) => viewer.objects.parts.get(body)?.centre().toArray() ?? viewer.objects.model.pointAt(body, at),
    avatars: () => page.headsets.avatars.shown,
    headset: () => page.headsets.immersion?.probe(),
    pixelOf: (/** @type {import("./model.js").Triple} */ point) => viewer.rig.project(point),
  });
}
