import { ExtrudeGeometry, Group, Matrix4, Mesh, Shape, Vector2, Vector3 } from "three";
import { materialFor, setMarked } from "./materials.js";

/** Natural nylon, which shows against dark cables and grey sheet metal alike. */
const COLOR = "#e4d9b8";

/** Half the mouth of the C, in radians: wide and inviting while it is open, and nearly shut on a cable. */
const MOUTH = { open: 0.95, closed: 0.16 };

/** Corners on each side of the C. */
const CORNERS = 14;

/** Takes a drawing, whose x points away from the foot and which is extruded along z, to the clip's own axes. */
const UPRIGHT = new Matrix4().makeBasis(new Vector3(0, -1, 0), new Vector3(0, 0, -1), new Vector3(1, 0, 0));

/** Draws a clip: a C-shaped holder, on a stem and a foot that reach to the surface beside it. */
export class ClipObject {
  object = new Group();
  #color;
  #material;
  #holders;

  /**
   * @param {import("./view.js").FastenerView} view
   * @param {import("./core.js").Footing} footing
   */
  constructor({ radius, color }, footing) {
    const wall = 0.25 * radius + 0.0007;
    const width = 1.2 * radius + 0.003;
    this.#color = color ?? COLOR;
    this.#material = materialFor("plastic", this.#color);
    const piece = (/** @type {Vector2[]} */ outline, /** @type {number} */ depth) => {
      const geometry = extrude(outline, depth, wall / 5).rotateX(footing.angle);
      const mesh = Object.assign(new Mesh(geometry, this.#material), { castShadow: true, receiveShadow: true });
      this.object.add(mesh);
      return mesh;
    };
    const ground = Math.max(footing.distance || radius + 3 * wall, radius + wall / 2);
    piece(rectangle(-ground, -radius - wall / 2, 0.45 * radius + wall / 2), 0.7 * width);
    piece(rectangle(-ground, wall - ground, radius + 2.2 * wall), 1.5 * width);
    this.#holders = [MOUTH.open, MOUTH.closed].map((mouth) => piece(holder(radius, wall, mouth), width));
  }

  /** @param {import("./view.js").Fastener} state */
  place({ position, rotation, closed }) {
    this.object.position.fromArray(position);
    this.object.quaternion.fromArray(rotation);
    this.#holders[0].visible = !closed;
    this.#holders[1].visible = closed;
  }

  /** @param {boolean} lit */
  highlight(lit) {
    setMarked(this.#material, this.#color, lit);
  }
}

/**
 * The C, with a lip turned out at each tip that leads a cable in.
 *
 * @param {number} radius
 * @param {number} wall
 * @param {number} mouth
 */
function holder(radius, wall, mouth) {
  const at = (/** @type {number} */ angle, /** @type {number} */ distance) =>
    new Vector2(Math.cos(angle), Math.sin(angle)).multiplyScalar(distance);
  const arc = (/** @type {number} */ from, /** @type {number} */ distance) =>
    Array.from({ length: 2 * CORNERS + 1 }, (_, i) => at(from + ((Math.PI - from) * i) / CORNERS, distance));
  const thickness = wall / (radius + wall);
  const lip = [at(mouth + 0.08, radius + 2.3 * wall), at(mouth + 0.08 + 0.6 * thickness, radius + 2.3 * wall)];
  const otherLip = lip.map(({ x, y }) => new Vector2(x, -y)).reverse();
  return [...lip, ...arc(mouth + thickness, radius + wall), ...otherLip, ...arc(mouth, radius).reverse()];
}

/**
 * @param {number} low
 * @param {number} high
 * @param {number} half of its breadth
 */
function rectangle(low, high, half) {
  return [new Vector2(low, -half), new Vector2(high, -half), new Vector2(high, half), new Vector2(low, half)];
}

/**
 * @param {Vector2[]} outline
 * @param {number} depth
 * @param {number} bevel
 */
function extrude(outline, depth, bevel) {
  // Worked out in mm, since three.js takes points that are very close together for one.
  const shape = new Shape(outline.map((point) => point.clone().multiplyScalar(1000)));
  const edge = 1000 * bevel;
  const options = { depth: 1000 * depth, bevelThickness: edge, bevelSize: edge, bevelOffset: -edge, bevelSegments: 1 };
  return new ExtrudeGeometry(shape, options)
    .scale(0.001, 0.001, 0.001)
    .translate(0, 0, -depth / 2)
    .applyMatrix4(UPRIGHT);
}
