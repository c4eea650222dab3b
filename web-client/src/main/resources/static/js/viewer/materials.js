import { Color, DoubleSide, MeshStandardMaterial } from "three";

/** How each finish reflects, and its colour where the scene names none. */
const FINISHES = {
  plastic: { color: "#aab2bd", roughness: 0.5, metalness: 0 },
  rubber: { color: "#33363b", roughness: 0.72, metalness: 0 },
  paint: { color: "#7f93ab", roughness: 0.3, metalness: 0.1 },
  metal: { color: "#ccd1d8", roughness: 0.34, metalness: 0.85 },
  cast: { color: "#a9adb3", roughness: 0.6, metalness: 0.55 },
  glass: { color: "#cfe3ec", roughness: 0.12, metalness: 0, transparent: true, opacity: 0.35, depthWrite: false },
};

/** @typedef {keyof typeof FINISHES} Finish */

/** The light that a body under the pointer gives off, in the accent colour. */
const GLOW = new Color("#2f7bff").multiplyScalar(0.45);

/**
 * @param {Finish} finish
 * @param {import("three").ColorRepresentation | null} [color]
 */
export function materialFor(finish, color) {
  const figures = FINISHES[finish];
  // CAD meshes may be open, or wound either way.
  return new MeshStandardMaterial({ ...figures, color: color ?? figures.color, side: DoubleSide });
}

/**
 * @param {MeshStandardMaterial} material
 * @param {number} strength from 0, for none, to 1
 */
export function setGlow(material, strength) {
  material.emissive.copy(GLOW).multiplyScalar(strength);
}
