import { Box3, Sphere } from "three";

/**
 * Sets the floor, the light and the camera round a scene as it now lies.
 *
 * @param {import("./scene-objects.js").SceneObjects} objects
 * @param {import("./stage.js").Stage} stage
 * @param {import("./camera-rig.js").CameraRig} rig
 * @param {import("./camera-rig.js").Margins} margins
 * @param {"subject" | "all"} extent
 */
export function frameScene(objects, stage, rig, margins, extent) {
  const outline = objects.outline();
  const whole = new Box3().setFromPoints(outline.all);
  stage.surround(new Box3().setFromPoints(outline[extent]).getBoundingSphere(new Sphere()), whole.min.z);
  whole.getBoundingSphere(rig.world);
  rig.fit(outline[extent], margins);
}
