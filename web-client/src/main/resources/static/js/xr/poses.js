/** Converts between the poses of WebXR, of the Java model and of three.js. */

import { Quaternion, Vector3 } from "three";

/** @typedef {import("./model.js").Placed} Placed */

/**
 * @param {XRRigidTransform} transform
 * @returns {Placed}
 */
export function placed({ position, orientation }) {
  return {
    position: [position.x, position.y, position.z],
    rotation: [orientation.x, orientation.y, orientation.z, orientation.w],
  };
}

/**
 * A point given in something's own coordinates.
 *
 * @param {Placed} pose
 * @param {Vector3} own
 */
export function pointOn({ position, rotation }, own) {
  return own
    .clone()
    .applyQuaternion(new Quaternion(...rotation))
    .add(new Vector3(...position));
}

/**
 * @param {import("three").Object3D} object
 * @param {Placed} pose
 * @param {number} [scale]
 */
export function place(object, { position, rotation }, scale = 1) {
  object.scale.setScalar(scale);
  object.position.fromArray(position);
  object.quaternion.fromArray(rotation);
}
