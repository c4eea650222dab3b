import {
  CanvasTexture,
  CircleGeometry,
  Color,
  CylinderGeometry,
  Group,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  PlaneGeometry,
  RingGeometry,
  SRGBColorSpace,
  Vector3,
} from "three";
import { clipped, font, newPen, ORDER } from "./look.js";

/** A label's height, its type, and its greatest width, in pixels of its texture. */
const LABEL = { height: 64, type: 38, widest: 760 };

/** The textures of so many labels are kept, the most lately used. */
const MOST_KEPT = 96;

/** Signs shrink with nearness only down to their size at this distance, in real m. */
const NEAREST = 0.35;

/** On a colour that is lighter than this, in linear light, black reads better than white. */
const LIGHT = 0.27;

const UP = new Vector3(0, 0, 1);

/** Each is one line of a label across, or for the rod, long. */
const SHAPES = {
  label: new PlaneGeometry(1, 1),
  dot: new CircleGeometry(0.5, 20),
  ring: new RingGeometry(0.41, 0.5, 32),
  rod: new CylinderGeometry(0.5, 0.5, 1, 6, 1, true).translate(0, 0.5, 0).rotateX(Math.PI / 2),
};

/**
 * @typedef {object} Sight from where signs are seen
 * @property {Vector3} eye
 * @property {import("three").Quaternion} [facing] a flat screen's orientation; without it, each sign turns to the eye
 * @property {number} lineAngle what the height of a label covers, in radians
 * @property {number} scale metres of the scene to a real one; 0 on a flat screen
 */

/** @typedef {import("./model.js").Triple} Triple */

/** Labels and marks at points of the scene, which face the eye, keep their size and show through things. */
export class Signs {
  object = Object.assign(new Group(), { userData: { seeThrough: true } });
  /** @type {string[]} the texts of the labels that are shown */
  texts = [];
  /** @type {Mesh<import("three").BufferGeometry, MeshBasicMaterial>[]} */
  #meshes = [];
  /** @type {Map<string, CanvasTexture<HTMLCanvasElement>>} */
  #textures = new Map();
  #used = 0;
  /** @type {Sight} */
  #sight = { eye: new Vector3(), lineAngle: 0, scale: 1 };

  /**
   * Shows the signs that `draw` makes, in place of the last.
   *
   * @param {Sight} sight
   * @param {() => void} draw
   */
  show(sight, draw) {
    this.#sight = sight;
    this.#used = 0;
    this.texts = [];
    draw();
    this.#meshes.forEach((mesh, index) => (mesh.visible = index < this.#used));
  }

  /**
   * @param {Triple} point
   * @param {string} text
   * @param {string} color
   * @param {number} [lines] how far above the point it is
   */
  label(point, text, color, lines = 1.3) {
    const map = this.#texture(text, color);
    const mesh = this.#facing(SHAPES.label, point, "#ffffff", 1, map);
    mesh.translateY(lines * mesh.scale.y);
    mesh.scale.x *= map.image.width / LABEL.height;
    mesh.renderOrder++;
    this.texts.push(text);
  }

  /**
   * @param {"dot" | "ring"} shape
   * @param {Triple} point
   * @param {string} color
   * @param {number} size across, in lines
   */
  mark(shape, point, color, size) {
    this.#facing(SHAPES[shape], point, color, size, null);
  }

  /**
   * A ring that lies level.
   *
   * @param {Triple} point
   * @param {string} color
   * @param {number} size across, in metres of the scene
   */
  footprint(point, color, size) {
    const mesh = this.#next(SHAPES.ring, point, color, null);
    mesh.quaternion.identity();
    mesh.scale.setScalar(size);
  }

  /**
   * @param {Triple} from
   * @param {Triple} to
   * @param {string} color
   */
  line(from, to, color) {
    const mesh = this.#next(SHAPES.rod, from, color, null);
    const way = new Vector3(...to).sub(mesh.position);
    const thickness = 0.14 * this.#lineHeight(mesh.position);
    mesh.scale.set(thickness, thickness, way.length());
    mesh.quaternion.setFromUnitVectors(UP, way.normalize());
  }

  dispose() {
    this.#textures.forEach((texture) => texture.dispose());
  }

  /** @param {Vector3} point */
  #lineHeight(point) {
    const { eye, lineAngle, scale } = this.#sight;
    return lineAngle * Math.max(NEAREST * scale, point.distanceTo(eye));
  }

  /**
   * @param {import("three").BufferGeometry} shape
   * @param {Triple} point
   * @param {string} color
   * @param {number} size
   * @param {CanvasTexture | null} map
   */
  #facing(shape, point, color, size, map) {
    const { eye, facing } = this.#sight;
    const mesh = this.#next(shape, point, color, map);
    mesh.scale.setScalar(size * this.#lineHeight(mesh.position));
    if (facing) {
      mesh.quaternion.copy(facing);
    } else {
      mesh.quaternion.setFromRotationMatrix(new Matrix4().lookAt(eye, mesh.position, UP));
    }
    return mesh;
  }

  /**
   * @param {import("three").BufferGeometry} geometry
   * @param {Triple} point
   * @param {string} color
   * @param {CanvasTexture | null} map
   */
  #next(geometry, point, color, map) {
    if (this.#used === this.#meshes.length) {
      const material = new MeshBasicMaterial({ transparent: true, depthTest: false, toneMapped: false });
      this.#meshes.push(new Mesh(geometry, material));
      this.object.add(this.#meshes[this.#used]);
    }
    const mesh = Object.assign(this.#meshes[this.#used++], { geometry, renderOrder: ORDER.sign });
    const { material } = mesh;
    material.needsUpdate = !map !== !material.map;
    material.map = map;
    material.color.set(color);
    mesh.position.fromArray(point);
    return mesh;
  }

  /**
   * @param {string} text
   * @param {string} color
   */
  #texture(text, color) {
    const key = `${color} ${text}`;
    const texture = this.#textures.get(key) ?? paintLabel(text, color);
    this.#textures.delete(key);
    this.#textures.set(key, texture);
    if (this.#textures.size > MOST_KEPT) {
      const [[oldest, stale]] = this.#textures;
      this.#textures.delete(oldest);
      stale.dispose();
    }
    return texture;
  }
}

/**
 * @param {string} text
 * @param {string} color
 */
function paintLabel(text, color) {
  const pen = newPen();
  const { height, type, widest } = LABEL;
  pen.font = font(type, 600);
  const shown = clipped(pen, text, widest);
  const width = Math.max(height, Math.ceil(pen.measureText(shown).width + 0.6 * height));
  Object.assign(pen.canvas, { width, height });
  pen.fillStyle = color;
  pen.roundRect(1, 1, width - 2, height - 2, height / 4);
  pen.fill();
  const { r, g, b } = new Color(color);
  const fillStyle = 0.2126 * r + 0.7152 * g + 0.0722 * b > LIGHT ? "#000000" : "#ffffff";
  Object.assign(pen, { font: font(type, 600), fillStyle, textAlign: "center", textBaseline: "middle" });
  pen.fillText(shown, width / 2, 0.53 * height);
  return Object.assign(new CanvasTexture(pen.canvas), { colorSpace: SRGBColorSpace });
}
