import { FrontSide, Group, Mesh } from "three";
import { materialFor } from "./materials.js";

/**
 * @typedef {object} Phantom a see-through picture of a part, somewhere that the part is not
 * @property {string} body
 * @property {import("./core.js").Triple} position
 * @property {import("./core.js").Rotation} rotation
 * @property {string} color
 * @property {number} opacity
 */

/** Draws phantoms. They show through other things, since they are most wanted inside a wall or a socket. */
export class Phantoms {
  object = Object.assign(new Group(), { userData: { seeThrough: true } });
  /** @type {import("three").MeshStandardMaterial[]} kept, so that their shader is compiled only once */
  #materials = [];
  #shown = "[]";
  #parts;

  /** @param {Map<string, import("./part.js").PartObject>} parts */
  constructor(parts) {
    this.#parts = parts;
  }

  /**
   * Shows these in place of the last, and says whether that changes the picture.
   *
   * @param {Phantom[]} phantoms
   */
  show(phantoms) {
    const wanted = JSON.stringify(phantoms);
    if (wanted === this.#shown) {
      return false;
    }
    this.#shown = wanted;
    this.object.clear();
    phantoms.forEach(({ body, position, rotation, color, opacity }, index) => {
      const material = (this.#materials[index] ??= materialFor("plastic"));
      Object.assign(material, { opacity, transparent: true, depthTest: false, depthWrite: false, side: FrontSide });
      material.color.set(color);
      for (const geometry of this.#parts.get(body)?.geometries ?? []) {
        const mesh = new Mesh(geometry, material);
        mesh.position.fromArray(position);
        mesh.quaternion.fromArray(rotation);
        this.object.add(mesh);
      }
    });
    return true;
  }
}
