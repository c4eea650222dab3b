import {
  ConeGeometry,
  CylinderGeometry,
  Group,
  InstancedMesh,
  Matrix4,
  Quaternion,
  SphereGeometry,
  Vector3,
} from "three";
import { materialFor } from "./materials.js";

/** A sleeve is this many times as thick as its cable, and this many of the joint's greatest radii long. */
const THICKNESS = 1.18;
const LENGTH = 2.6;

/** A branch thinner than this share of the thickest gets a taper down to it. */
const STEP = 0.8;

const SIDES = 14;
const AXIS = new Vector3(0, 1, 0);

/** @typedef {{cable: string, at: number, radius: number, index: number}} Arm a sleeve's end, `at` metres along a cable */

/** Draws a moulded boot over each joint, so that branches look joined. All joints together are three meshes. */
export class Sleeves {
  object = new Group();
  #model;
  #joints;
  #hubs;
  #cuffs;
  #tapers;

  /**
   * @param {import("./view.js").SceneView} view
   * @param {import("./core.js").SceneModel} model
   */
  constructor({ joints, cables }, model) {
    this.#model = model;
    const byId = new Map(cables.map((cable) => [cable.id, cable]));
    const radiusOf = (/** @type {string} */ cable) => model.outerRadius(cable);
    let count = 0;
    this.#joints = joints.map(({ ends }) => {
      const greatest = Math.max(...ends.map(({ cable }) => radiusOf(cable)));
      /** @type {Arm[]} */
      const arms = ends.flatMap(({ cable, at }) => {
        const length = byId.get(cable)?.length ?? 0;
        const reach = Math.min(LENGTH * greatest, length / 2);
        return [at - reach, at + reach]
          .filter((end) => end >= 0 && end <= length)
          .map((end) => ({ cable, at: end, radius: THICKNESS * radiusOf(cable), index: count++ }));
      });
      return { centre: ends[0], radius: THICKNESS * greatest, arms };
    });
    const material = materialFor("rubber", "#2a2d32");
    const many = (/** @type {import("three").BufferGeometry} */ geometry, /** @type {number} */ instances) => {
      const mesh = new InstancedMesh(geometry, material, instances);
      Object.assign(mesh, { castShadow: true, receiveShadow: true, frustumCulled: false, visible: instances > 0 });
      this.object.add(mesh);
      return mesh;
    };
    this.#hubs = many(new SphereGeometry(1, SIDES, SIDES / 2), joints.length);
    this.#cuffs = many(new CylinderGeometry(1, 1, 1, SIDES).translate(0, 0.5, 0), count);
    this.#tapers = many(new ConeGeometry(1, 1, SIDES, 1, true).translate(0, 0.5, 0), count);
  }

  /** @param {Set<string>} moved the ids of the cables that have */
  refresh(moved) {
    const matrix = new Matrix4();
    const turn = new Quaternion();
    const size = new Vector3();
    this.#joints.forEach(({ centre, radius, arms }, joint) => {
      if (!arms.some(({ cable }) => moved.has(cable))) {
        return;
      }
      const hub = new Vector3(...this.#model.pointAt(centre.cable, centre.at));
      this.#hubs.setMatrixAt(joint, matrix.compose(hub, turn.identity(), size.setScalar(radius)));
      for (const arm of arms) {
        const way = new Vector3(...this.#model.pointAt(arm.cable, arm.at)).sub(hub);
        const length = way.length();
        turn.setFromUnitVectors(AXIS, way.normalize());
        this.#cuffs.setMatrixAt(arm.index, matrix.compose(hub, turn, size.set(arm.radius, length, arm.radius)));
        // Without a step, the taper hides inside the cuff.
        const base = arm.radius < STEP * radius ? radius : arm.radius / 2;
        this.#tapers.setMatrixAt(arm.index, matrix.compose(hub, turn, size.set(base, length, base)));
      }
      [this.#hubs, this.#cuffs, this.#tapers].forEach((mesh) => (mesh.instanceMatrix.needsUpdate = true));
    });
  }
}
