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
 * The light of a studio, as a formula: a bright ceiling, a dim floor, unevenly lit walls, and two soft lamps that follow the view. An
 * environment map would take seconds to prepare without a graphics card, and look no different on these finishes.
 */
const STUDIO = `
  vec3 studio(vec3 seen, float blur) {
    float up = inverseTransformDirection(seen, viewMatrix).z;
    float soft = 0.15 + blur;
    vec3 room = mix(vec3(0.27, 0.26, 0.25), vec3(0.72, 0.75, 0.8), smoothstep(-soft, soft, up));
    room *= 1.0 + 0.45 * (1.0 - blur) * sin(4.0 * seen.x + 2.6);
    float focus = 1.0 / (0.04 + 0.5 * blur * blur);
    float key = exp(focus * (dot(seen, vec3(-0.58, 0.58, 0.57)) - 1.0));
    float fill = exp(focus * (dot(seen, vec3(0.85, 0.2, 0.49)) - 1.0));
    return room + (0.2 * key + 0.11 * fill) * focus;
  }`;

const STUDIO_LIGHT = `
  iblIrradiance += PI * studio(geometryNormal, 1.0);
  radiance += studio(reflect(-geometryViewDir, geometryNormal), material.roughness);`;

/** @param {{fragmentShader: string}} shader */
function lightByStudio(shader) {
  shader.fragmentShader = shader.fragmentShader
    .replace("void main()", `${STUDIO}\nvoid main()`)
    .replace("#include <lights_fragment_maps>", STUDIO_LIGHT);
}

/**
 * @param {Finish} finish
 * @param {import("three").ColorRepresentation | null} [color]
 */
export function materialFor(finish, color) {
  const figures = FINISHES[finish];
  // CAD meshes may be open, or wound either way.
  const material = new MeshStandardMaterial({ ...figures, color: color ?? figures.color, side: DoubleSide });
  material.onBeforeCompile = lightByStudio;
  return material;
}

/**
 * @param {MeshStandardMaterial} material
 * @param {number} strength from 0, for none, to 1
 */
export function setGlow(material, strength) {
  material.emissive.copy(GLOW).multiplyScalar(strength);
}

/**
 * Lights up something small and pale, on which a glow alone would be lost.
 *
 * @param {MeshStandardMaterial} material
 * @param {string} color its own
 * @param {boolean} marked
 */
export function setMarked(material, color, marked) {
  material.color.set(color).multiplyScalar(marked ? 0.22 : 1);
  setGlow(material, marked ? 1.8 : 0);
}

/**
 * Frees what the graphics card keeps for an object and its children.
 *
 * @param {import("three").Object3D} root
 */
export function dispose(root) {
  root.traverse((object) => {
    const { geometry, material } =
      /** @type {Partial<import("three").Mesh<import("three").BufferGeometry, MeshStandardMaterial>>} */ (object);
    geometry?.dispose();
    material?.map?.dispose();
    material?.dispose();
  });
}
