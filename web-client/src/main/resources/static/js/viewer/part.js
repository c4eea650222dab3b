import { Box3, Group, Mesh, Vector3 } from "three";
import { materialFor, setGlow } from "./materials.js";
import { patchesOf } from "./shapes.js";

/** A part is large, so it lights up less than a cable. */
const GLOW = 0.5;

/**
 * Fetches the parts' meshes, each once, and tells the model of their surfaces.
 *
 * @param {import("./view.js").PartView[]} views
 * @param {import("./core.js").SceneModel} model
 * @returns {Promise<Map<string, PartObject>>} by id
 */
export async function loadParts(views, model) {
  /** @type {Map<string, Promise<{patches: import("./shapes.js").Patch[], surface: number}>>} */
  const forms = new Map();
  const parts = views.map(async (view) => {
    const key = JSON.stringify(view.shape);
    const form =
      forms.get(key) ?? patchesOf(view.shape).then((patches) => ({ patches, surface: addSurface(patches, model) }));
    forms.set(key, form);
    const { patches, surface } = await form;
    model.addPart(view.id, surface, view.position, view.rotation, view.movable, view.finish === "glass");
    return /** @type {const} */ ([view.id, new PartObject(view, patches)]);
  });
  return new Map(await Promise.all(parts));
}

/**
 * @param {import("./shapes.js").Patch[]} patches
 * @param {import("./core.js").SceneModel} model
 */
function addSurface(patches, model) {
  const geometries = patches.map((patch) => patch.geometry);
  const vertices = new Float32Array(geometries.reduce((sum, { attributes }) => sum + 3 * attributes.position.count, 0));
  const corners = new Int32Array(geometries.reduce((sum, { index }) => sum + (index?.count ?? 0), 0));
  let [vertex, corner] = [0, 0];
  for (const { attributes, index } of geometries) {
    vertices.set(attributes.position.array, 3 * vertex);
    for (const own of index?.array ?? []) {
      corners[corner++] = vertex + own;
    }
    vertex += attributes.position.count;
  }
  return model.addSurface(vertices, corners);
}

/** @param {Box3} box */
export function cornersOf({ min, max }) {
  return [min.x, max.x].flatMap((x) => [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => new Vector3(x, y, z))));
}

/** Toward a cube's corners and faces. The vertices furthest along these outline a part better than its box. */
const OUTWARD = cornersOf(new Box3(new Vector3(-1, -1, -1), new Vector3(1, 1, 1))).concat(
  [0, 1, 2].flatMap((axis) => [-1, 1].map((sign) => new Vector3().setComponent(axis, sign))),
);

/** @param {ArrayLike<number>} vertices */
function outermost(vertices) {
  return OUTWARD.map(({ x, y, z }) => {
    let [furthest, reach] = [0, -Infinity];
    for (let at = 0; at < vertices.length; at += 3) {
      const along = x * vertices[at] + y * vertices[at + 1] + z * vertices[at + 2];
      if (along > reach) {
        furthest = at;
        reach = along;
      }
    }
    return new Vector3().fromArray(vertices, furthest);
  });
}

/** Draws a rigid part. */
export class PartObject {
  object = new Group();
  #outline;
  #materials;

  /**
   * @param {import("./view.js").PartView} view
   * @param {import("./shapes.js").Patch[]} patches
   */
  constructor(view, patches) {
    this.view = view;
    this.geometries = patches.map(({ geometry }) => geometry);
    const seeThrough = view.finish === "glass";
    this.object.userData = { seeThrough };
    this.#materials = patches.map(({ geometry, color }) => {
      const material = materialFor(view.finish, view.color ?? color);
      this.object.add(Object.assign(new Mesh(geometry, material), { castShadow: !seeThrough, receiveShadow: true }));
      return material;
    });
    this.#outline = patches.flatMap(({ geometry }) => outermost(geometry.attributes.position.array));
    this.place(view);
  }

  /** @param {{position: import("./core.js").Triple, rotation: import("./core.js").Rotation}} pose */
  place({ position, rotation }) {
    this.object.position.fromArray(position);
    this.object.quaternion.fromArray(rotation);
    this.object.updateMatrix();
  }

  centre() {
    return new Box3().setFromPoints(this.#outline).getCenter(new Vector3()).applyMatrix4(this.object.matrix);
  }

  /** Points on its outside, where it now is. */
  outline() {
    return this.#outline.map((point) => point.clone().applyMatrix4(this.object.matrix));
  }

  /** @param {boolean} lit */
  highlight(lit) {
    this.#materials.forEach((material) => setGlow(material, lit ? GLOW : 0));
  }
}
