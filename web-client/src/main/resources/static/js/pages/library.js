/** The library page: rooms in use, then the scenes, then the examples. */
import { html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { api } from "../ui/api.js";
import { icon } from "../ui/icons.js";
import { toast } from "../ui/toast.js";
import { chooseFiles, onFilesDropped } from "./file-choice.js";
import { Frame } from "./frame.js";
import { picture, sceneCard } from "./scene-card.js";
import { state } from "./states.js";
import { drawMissingThumbnails } from "./thumbnails.js";
import { upload } from "./upload.js";
import { counted } from "./wording.js";

/** @import { Me, Room, Scene } from "./types.js" */
/** @typedef {{scenes: Scene[], rooms: Room[]}} Library */

/** @type {Frame<Library>} */
let frame;
let search = "";

export function showLibrary() {
  frame = new Frame("Library", load, content);
  onFilesDropped((files) =>
    frame.loaded && mayUpload(frame.loaded.me)
      ? addScene(files)
      : toast("Only instructors and administrators can upload scenes.", "error"),
  );
}

/**
 * @param {Me} me
 * @returns {Promise<Library>}
 */
async function load(me) {
  const [scenes, rooms] = /** @type {[Scene[], Room[]]} */ (
    await Promise.all([api("GET", "/scenes"), api("GET", "/rooms")])
  );
  drawMissingThumbnails(scenes, mayUpload(me), () => frame.draw());
  return { scenes, rooms };
}

/**
 * @param {Library} library
 * @param {Me} me
 */
function content({ scenes, rooms }, me) {
  const found = scenes.filter((scene) => matches(`${scene.name} ${scene.description} ${scene.owner ?? ""}`));
  const uploaded = found.filter((scene) => !scene.example);
  const examples = found.filter((scene) => scene.example);
  // A card leads to the empty room of its scene's newest revision; no other room has a way in but this list.
  const listed = rooms.filter(
    (room) => matches(room.name) && (room.people > 0 || room.outdated || !sceneOf(room, scenes)),
  );
  return html`<div class="page-head">
      <h1 class="grow">Library</h1>
      <label class="search">
        ${icon("search")}<input type="search" placeholder="Search" aria-label="Search scenes" @input=${onSearch} />
      </label>
      ${mayUpload(me) ? html`<button class="button primary" @click=${browse}>${icon("upload")}Upload</button>` : nothing}
    </div>
    ${section("Open rooms", "rooms", listed, (room) => roomTile(room, sceneOf(room, scenes)))}
    ${section("Scenes", "cards", uploaded, (scene) => sceneCard(scene, frame))}
    ${mayUpload(me) && !search && !uploaded.length ? invitationToUpload() : nothing}
    ${section("Examples", "cards", examples, (scene) => sceneCard(scene, frame))}
    ${found.length || listed.length ? nothing : nothingFound(me)}
    ${mayUpload(me) ? html`<div class="drop-cover"><p>${icon("upload")}Drop to upload</p></div>` : nothing}`;
}

/**
 * @template {{id: string}} T
 * @param {string} title
 * @param {string} layout
 * @param {T[]} items
 * @param {(item: T) => unknown} draw
 */
function section(title, layout, items, draw) {
  return items.length
    ? html`<section aria-label=${title}>
        <h2>${title}</h2>
        <div class=${layout}>${repeat(items, (item) => item.id, draw)}</div>
      </section>`
    : nothing;
}

/**
 * @param {Room} room
 * @param {Scene | undefined} scene missing for a room that the person reaches by a guest link
 */
function roomTile(room, scene) {
  const who = room.people ? `${counted(room.people, "person", "people")} here now` : "Nobody here";
  return html`<a class="panel room-tile" href="/rooms/${room.id}">
    ${picture(scene)}
    <span class="grow">
      <h3 class="truncate">${room.name}</h3>
      <span class="row small muted">
        <span class=${room.people ? "live" : ""}>${who}</span>
        ${room.outdated ? html`<span class="badge">Revision ${room.revision}</span>` : nothing}
      </span>
    </span>
    ${icon("chevron")}
  </a>`;
}

function invitationToUpload() {
  return html`<button class="drop-zone" @click=${browse}>
    ${icon("upload")}
    <span>
      <b>Route a cable through your own CAD</b>
      <span class="muted"
        >Drop STL, GLB, glTF, OBJ or 3MF files here, a KBL harness, or a scene file with its meshes.</span
      >
    </span>
  </button>`;
}

/** @param {Me} me */
function nothingFound(me) {
  if (search) {
    return state("search", "Nothing found", `No scene matches “${search}”.`);
  }
  return mayUpload(me) ? nothing : state("cube", "No scenes yet", "Those that an instructor shares will appear here.");
}

/**
 * @param {Room} room
 * @param {Scene[]} scenes
 */
function sceneOf(room, scenes) {
  return scenes.find((scene) => scene.id === room.sceneId);
}

/** @param {Me} me */
function mayUpload(me) {
  return me.role !== "trainee";
}

/** @param {Event} event */
function onSearch(event) {
  search = /** @type {HTMLInputElement} */ (event.target).value.trim();
  frame.draw();
}

/**
 * Whether the text has every word of the search, whatever their case and accents.
 *
 * @param {string} text
 */
function matches(text) {
  const plain = (/** @type {string} */ words) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return plain(search)
    .split(/\s+/)
    .every((word) => plain(text).includes(word));
}

async function browse() {
  await addScene(await chooseFiles());
}

/** @param {import("./file-choice.js").NamedFile[]} files */
async function addScene(files) {
  const scene = await upload("/api/v1/scenes", files);
  if (scene) {
    toast(`Added ${scene.name}.`);
    await frame.refresh();
    document.getElementById(`scene-${scene.id}`)?.focus();
  }
}
