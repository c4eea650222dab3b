import { CameraRig } from "./camera-rig.js";
import { frameScene } from "./framing.js";
import { SceneObjects } from "./scene-objects.js";
import { Stage } from "./stage.js";

/** In pixels: twice a library card, for fine screens. */
const WIDTH = 640;
const HEIGHT = 400;
const MARGINS = { left: 28, top: 24, right: 28, bottom: 24 };

/**
 * One stage serves all thumbnails, since a browser allows a page only a few.
 *
 * @type {{rig: CameraRig, stage: Stage} | undefined}
 */
let studio;

/**
 * Draws a scene as it starts, on a clear background that suits light and dark pages.
 *
 * @param {import("./view.js").SceneView} view
 * @returns {Promise<Blob>} a PNG
 */
export async function renderThumbnail(view) {
  const objects = await SceneObjects.load(view);
  const { rig, stage } = (studio ??= openStudio());
  stage.scene.add(objects.group);
  frameScene(objects, stage, rig, MARGINS, "subject");
  objects.refresh();
  objects.cables.forEach((cable) => cable.keepVisible((point) => rig.pixelSize(point)));
  stage.draw(rig.distance, true);
  /** @type {Promise<Blob>} */
  const picture = new Promise((resolve, reject) => {
    stage.renderer.domElement.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The picture is empty."))));
  });
  stage.scene.remove(objects.group);
  objects.dispose();
  return picture;
}

function openStudio() {
  const rig = new CameraRig(() => {});
  const stage = new Stage(document.createElement("canvas"), rig.camera);
  rig.resize(WIDTH, HEIGHT);
  stage.resize(WIDTH, HEIGHT, 1);
  return { rig, stage };
}
