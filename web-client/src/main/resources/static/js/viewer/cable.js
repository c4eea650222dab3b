import {
  BufferAttribute,
  BufferGeometry,
  DynamicDrawUsage,
  FrontSide,
  Line,
  LineBasicMaterial,
  Mesh,
  Vector3,
} from "three";
import { mapTexture, plainTexture } from "./cable-texture.js";
import { materialFor, setGlow } from "./materials.js";

/** For cables whose scene names no colour; they stay apart with any colour vision (Okabe and Ito 2008). */
const COLORS = ["#d55e00", "#0072b2", "#009e73", "#e69f00", "#cc79a7", "#56b4e9"];

/** Marks a cable whose model does not compute what the colours show. */
export const NOT_COMPUTED = "#8b939b";

/** Bounds are taken from this many points along a cable. */
const SAMPLES = 32;

/** A cable narrower than this many pixels is drawn as a line too, lest it vanish. */
const THINNEST = 1.5;

/**
 * @param {import("./view.js").CableView} cable
 * @param {number} index its place among the scene's cables
 */
export function cableColor(cable, index) {
  return cable.color ?? COLORS[index % COLORS.length];
}

/**
 * A ChainTube knows only geometry.
 *
 * @param {import("./view.js").CableView} cable
 */
export function hasForces(cable) {
  return cable.model.kind !== "chaintube";
}

/** Draws the skin that Java makes for a cable, straight from Java's memory. */
export class CableObject {
  #model;
  #plain;
  #line;
  /** @type {Vector3[] | undefined} its ends and middle, kept until it moves */
  #landmarks;

  /**
   * @param {import("./view.js").CableView} view
   * @param {number} index its place among the scene's cables
   * @param {import("./core.js").SceneModel} model
   * @param {number} share its part of the length of all the scene's cables
   */
  constructor(view, index, model, share) {
    this.view = view;
    this.#model = model;
    model.addCable(
      view.id,
      view.section.shape,
      view.section.sides,
      view.section.width,
      view.diameter / 2,
      view.length,
      view.material.minBendRadius,
      view.points,
      view.normals,
      share,
    );
    const corners = new Uint32Array(model.skinCorners(view.id));
    const geometry = new BufferGeometry().setIndex(new BufferAttribute(corners, 1));
    for (const [name, values] of Object.entries(model.skinVertices(view.id))) {
      geometry.setAttribute(name, new BufferAttribute(values, name === "uv" ? 2 : 3).setUsage(DynamicDrawUsage));
    }
    this.#plain = plainTexture(cableColor(view, index));
    const material = Object.assign(materialFor(view.finish, "#ffffff"), { map: this.#plain, side: FrontSide });
    this.object = Object.assign(new Mesh(geometry, material), { castShadow: true, receiveShadow: true });
    this.#line = new Line(seamOf(geometry, model.skinRingSize(view.id)), new LineBasicMaterial({ map: this.#plain }));
    this.object.add(this.#line);
    this.object.traverse((drawn) => (drawn.frustumCulled = false));
  }

  /** @param {boolean} changed whether Java has made a new skin */
  refresh(changed) {
    const { attributes } = this.object.geometry;
    const memoryMoved = attributes.position.array.length === 0;
    if (changed || memoryMoved) {
      for (const [name, array] of Object.entries(this.#model.skinVertices(this.view.id))) {
        Object.assign(attributes[name], { array, needsUpdate: true });
      }
      this.#landmarks = undefined;
    }
  }

  /** @param {(point: Vector3) => number} pixelSize metres to a pixel at a point */
  keepVisible(pixelSize) {
    this.#landmarks ??= this.#samples(2);
    const coarsest = Math.max(...this.#landmarks.map(pixelSize));
    this.#line.visible = this.view.diameter < THINNEST * coarsest;
  }

  /** Points along the top and the underside of the cable as it now lies. */
  outline() {
    const up = new Vector3(0, 0, this.view.diameter / 2);
    return this.#samples(SAMPLES).flatMap((point) => [point.clone().add(up), point.sub(up)]);
  }

  /** @param {number} pieces */
  #samples(pieces) {
    const { id, length } = this.view;
    return Array.from({ length: pieces + 1 }, (_, i) => new Vector3(...this.#model.pointAt(id, (length * i) / pieces)));
  }

  /** @param {import("./core.js").Legend["cables"][number] | undefined} onLegend undefined for its own colour */
  paint(onLegend) {
    const { material } = this.object;
    const unknown = onLegend?.quantity === "tension" && !hasForces(this.view);
    const mapped = onLegend && (unknown ? plainTexture(NOT_COMPUTED) : mapTexture(onLegend.limit?.level ?? 1));
    material.map = this.#line.material.map = mapped ?? this.#plain;
  }

  /** @param {boolean} lit */
  highlight(lit) {
    const { material } = this.object;
    // A glow would falsify the colour map.
    setGlow(material, lit && material.map === this.#plain ? 1 : 0);
  }
}

/**
 * A line along the skin, through the first vertex of each ring.
 *
 * @param {BufferGeometry} skin
 * @param {number} ring how many vertices each has
 */
function seamOf(skin, ring) {
  const { position, uv } = skin.attributes;
  const seam = Array.from({ length: position.count / ring }, (_, index) => index * ring);
  return new BufferGeometry().setIndex(seam).setAttribute("position", position).setAttribute("uv", uv);
}
