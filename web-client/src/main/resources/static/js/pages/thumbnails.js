/** Draws the pictures that the library lacks, one at a time. */
import { api } from "../ui/api.js";

/** @import { Scene } from "./types.js" */

/** @type {Map<string, string | undefined>} by revision, the address of what was drawn here; each is tried once */
const drawn = new Map();
let queue = Promise.resolve();

/** @param {Scene} scene */
export function thumbnailOf(scene) {
  return drawn.get(keyOf(scene)) ?? scene.thumbnail;
}

/**
 * @param {Scene[]} scenes
 * @param {boolean} store whether to send them to the server, for everybody
 * @param {() => void} onDrawn
 */
export function drawMissingThumbnails(scenes, store, onDrawn) {
  for (const scene of scenes.filter((scene) => !scene.thumbnail && !drawn.has(keyOf(scene)))) {
    drawn.set(keyOf(scene), undefined);
    queue = queue
      .then(() => draw(scene, store, onDrawn))
      // Without WebGL, say, the card keeps its placeholder and works as well.
      .catch((error) => console.warn("A scene's picture could not be made.", error));
  }
}

/**
 * @param {Scene} scene
 * @param {boolean} store
 * @param {() => void} onDrawn
 */
async function draw(scene, store, onDrawn) {
  // Loaded only now, since it brings all of three.js.
  const { renderThumbnail } = await import("../viewer/thumbnail.js");
  const png = await renderThumbnail(await api("GET", `/scenes/${scene.id}/view?revision=${scene.revision}`));
  drawn.set(keyOf(scene), URL.createObjectURL(png));
  onDrawn();
  if (store) {
    await api("PUT", `/scenes/${scene.id}/thumbnail?revision=${scene.revision}`, png);
  }
}

/** @param {Scene} scene */
function keyOf(scene) {
  return `${scene.id}/${scene.revision}`;
}
