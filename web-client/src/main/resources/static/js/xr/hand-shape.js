import {
  CylinderGeometry,
  Group,
  InstancedMesh,
  Matrix4,
  MeshBasicMaterial,
  Quaternion,
  SphereGeometry,
  Vector3,
} from "three";

/** Five fingers of five joints, counting from the wrist. */
const JOINTS = 25;

/** The radius at each joint of a finger and of the thumb, in m. The first two are thick enough to close the palm. */
const FINGER = [0.017, 0.0125, 0.0098, 0.0086, 0.0078];
const THUMB = [0.024, 0.018, 0.013, 0.0105, 0.0092];

/** For each finger of a right fist, in m: how far its knuckle is from the thumb's side, and its length by the index's. */
const KNUCKLES = [
  [-0.03, 1],
  [-0.01, 1.08],
  [0.01, 1],
  [0.028, 0.8],
];
const BONES = [0.04, 0.025, 0.02];

/** The thumb's joints in a right fist's coordinates, in m, when it is open and when it is closed. */
const OPEN_THUMB = [
  [0.02, 0.08, 0],
  [0.012, 0.056, -0.022],
  [0.002, 0.03, -0.046],
  [-0.004, 0.006, -0.064],
  [-0.007, -0.016, -0.074],
];
const CLOSED_THUMB = [...OPEN_THUMB.slice(0, 3), [-0.018, 0.008, -0.05], [-0.028, -0.01, -0.042]];

/** How far each joint bends, in radians: in an open hand, and more in a closed one. */
const BEND = { open: 0.22, closing: 0.95 };

const UP = new Vector3(0, 1, 0);

/**
 * The joints of a hand of which only the closure is known, in its fist's coordinates.
 *
 * @param {number} hand 0 for the left
 * @param {number} closure from 0 to 1
 */
export function fingersOf(hand, closure) {
  const thumb = OPEN_THUMB.map((open, joint) =>
    new Vector3(...open).lerp(new Vector3(...CLOSED_THUMB[joint]), closure),
  );
  const others = KNUCKLES.map(([z, size]) => {
    const joints = [new Vector3(0.022, 0.06, 0.45 * z), new Vector3(0.03, -0.012, z)];
    BONES.forEach((length, bone) => {
      const angle = (bone + 1) * (BEND.open + closure * BEND.closing);
      joints.push(
        new Vector3(-Math.sin(angle), -Math.cos(angle), 0).multiplyScalar(size * length).add(joints[bone + 1]),
      );
    });
    return joints;
  });
  const fingers = [thumb, ...others];
  fingers.flat().forEach((joint) => (joint.x *= hand === 0 ? -1 : 1));
  return fingers;
}

/** Draws a hand as a ball at each joint and a rod from each to the next. */
export class HandShape {
  object = new Group();
  #balls;
  #rods;

  /** @param {import("three").Material} material */
  constructor(material) {
    this.#balls = new InstancedMesh(new SphereGeometry(1, 12, 8), material, JOINTS);
    this.#rods = new InstancedMesh(new CylinderGeometry(0.86, 1, 1, 12, 1, true), material, JOINTS - 5);
    this.#balls.frustumCulled = this.#rods.frustumCulled = false;
    this.object.add(this.#balls, this.#rods);
    if (material.transparent) {
      this.#showOnlyTheSkin();
    }
  }

  /** Lays down the hand's depth first, or each ball and rod would be seen through the others. */
  #showOnlyTheSkin() {
    const depthOnly = new MeshBasicMaterial({ colorWrite: false, transparent: true });
    for (const mesh of [this.#balls, this.#rods]) {
      const twin = new InstancedMesh(mesh.geometry, depthOnly, mesh.count);
      this.object.add(
        Object.assign(twin, { instanceMatrix: mesh.instanceMatrix, frustumCulled: false, renderOrder: 1 }),
      );
      mesh.renderOrder = 2;
    }
    this.object.userData.seeThrough = true;
  }

  /** @param {Vector3[][]} fingers the thumb first, each from the wrist outward */
  show(fingers) {
    const [matrix, turn, size] = [new Matrix4(), new Quaternion(), new Vector3()];
    fingers.forEach((joints, finger) => {
      const radii = finger === 0 ? THUMB : FINGER;
      joints.forEach((joint, index) => {
        const radius = radii[index];
        this.#balls.setMatrixAt(5 * finger + index, matrix.makeScale(radius, radius, radius).setPosition(joint));
        if (index > 0) {
          const bone = joint.clone().sub(joints[index - 1]);
          const thickness = Math.min(radii[index - 1], radius / 0.86);
          size.set(thickness, bone.length(), thickness);
          const middle = joint.clone().addScaledVector(bone, -0.5);
          matrix.compose(middle, turn.setFromUnitVectors(UP, bone.normalize()), size);
          this.#rods.setMatrixAt(4 * finger + index - 1, matrix);
        }
      });
    });
    this.#balls.instanceMatrix.needsUpdate = this.#rods.instanceMatrix.needsUpdate = true;
  }
}
