import {
  BoxGeometry,
  BufferAttribute,
  BufferGeometry,
  DynamicDrawUsage,
  Group,
  Mesh,
  Quaternion,
  Vector3,
} from "three";
import { materialFor, setMarked } from "./materials.js";

const COLOR = "#f1eee4";

/** The band's cross-section, as pairs of corners: along the cables in widths, and outward in thicknesses. */
const FACES = [
  { from: [-0.5, 1], to: [0.5, 1], along: 0, outward: 1 },
  { from: [0.5, 1], to: [0.5, -0.5], along: 1, outward: 0 },
  { from: [0.5, -0.5], to: [-0.5, -0.5], along: 0, outward: -1 },
  { from: [-0.5, -0.5], to: [-0.5, 1], along: -1, outward: 0 },
];

/** Draws a tie: a flat band that is tight round its cables, with a head and the stub of its tail. */
export class TieObject {
  object = new Group();
  #band = new BufferGeometry();
  #head = new Group();
  #model;
  #color;
  #material;
  #width;
  #thickness;
  /** The share of the way round at which the head sits: on top, as the tie was when first seen. */
  #headAt;

  /**
   * @param {import("./view.js").Fastener} state
   * @param {string | null | undefined} color
   * @param {import("./core.js").SceneModel} model
   */
  constructor(state, color, model) {
    this.#model = model;
    this.#color = color ?? COLOR;
    this.#material = materialFor("plastic", this.#color);
    const width = (this.#width = 0.002 + 0.25 * state.radius);
    const thickness = (this.#thickness = width / 4);
    const up = new Vector3(0, 0, 1).applyQuaternion(new Quaternion(...state.rotation).invert());
    this.#headAt = (Math.atan2(up.z, up.y) / (2 * Math.PI) + 1) % 1;
    const mesh = (/** @type {BufferGeometry} */ geometry) =>
      Object.assign(new Mesh(geometry, this.#material), {
        castShadow: true,
        receiveShadow: true,
        frustumCulled: false,
      });
    this.#head.add(
      mesh(new BoxGeometry(1.6 * width, 1.2 * width, 1.6 * width).translate(0, 0.6 * width, 0)),
      mesh(new BoxGeometry(width, 2.6 * width, thickness).translate(0, 1.3 * width, 0)),
    );
    this.object.add(mesh(this.#band), this.#head);
  }

  /** @param {import("./view.js").Fastener} state */
  place({ bodies, position, rotation, radius }) {
    this.object.position.fromArray(position);
    this.object.quaternion.fromArray(rotation);
    const inside = this.#model.band(bodies, position, rotation, radius);
    const count = inside.length / 2;
    if (!this.#band.index) {
      allot(this.#band, count);
    }
    const { position: places, normal: normals } = this.#band.attributes;
    for (let corner = 0, vertex = 0; corner < count; corner++) {
      const [y, z] = [Math.cos((2 * Math.PI * corner) / count), Math.sin((2 * Math.PI * corner) / count)];
      for (const { from, to, along, outward } of FACES) {
        for (const [widths, thicknesses] of [from, to]) {
          const out = thicknesses * this.#thickness;
          places.setXYZ(vertex, widths * this.#width, inside[2 * corner] + out * y, inside[2 * corner + 1] + out * z);
          normals.setXYZ(vertex++, along, outward * y, outward * z);
        }
      }
    }
    places.needsUpdate = normals.needsUpdate = true;
    const head = Math.round(this.#headAt * count) % count;
    this.#head.position.set(0, inside[2 * head], inside[2 * head + 1]);
    this.#head.rotation.x = (2 * Math.PI * head) / count;
  }

  /** @param {boolean} lit */
  highlight(lit) {
    setMarked(this.#material, this.#color, lit);
  }
}

/**
 * Makes room for a band of so many corners, and joins each to the next.
 *
 * @param {BufferGeometry} band
 * @param {number} count
 */
function allot(band, count) {
  const ring = 2 * FACES.length;
  const corners = [];
  for (let here = 0; here < count * ring; here += 2) {
    const next = (here + ring) % (count * ring);
    corners.push(here, next, here + 1, here + 1, next, next + 1);
  }
  band.setIndex(corners);
  for (const name of ["position", "normal"]) {
    band.setAttribute(name, new BufferAttribute(new Float32Array(3 * count * ring), 3).setUsage(DynamicDrawUsage));
  }
}
