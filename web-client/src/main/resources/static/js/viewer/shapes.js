import { LatheGeometry, Mesh, SphereGeometry, Vector2 } from "three";
import { RoundedBoxGeometry } from "three/addons/geometries/RoundedBoxGeometry.js";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { request } from "../ui/api.js";

/** Edges are rounded so that they catch the light, but by no more than this, in m, or a cable would seem to hover. */
const MOST_ROUNDING = 0.0015;

/** The rounding of a small part's edges, as a share of its least size. */
const ROUNDING = 0.06;

/** Facets round a cylinder or a sphere: they then lie within 0.12% of the radius from the true surface. */
const FACETS = 64;

/**
 * @typedef {object} Patch triangles of one colour, indexed, in a part's own coordinates
 * @property {import("three").BufferGeometry} geometry
 * @property {import("three").Color} [color] the one that its file gives it
 */

/**
 * @param {import("./view.js").Shape} shape
 * @returns {Promise<Patch[]>}
 */
export async function patchesOf(shape) {
  switch (shape.kind) {
    case "box":
      return [{ geometry: box(shape.size) }];
    case "cylinder":
      return [{ geometry: cylinder(shape.radius, shape.length) }];
    case "sphere":
      return [{ geometry: new SphereGeometry(shape.radius, FACETS, FACETS / 2) }];
    case "mesh":
      return mesh(shape.url);
  }
}

/** @param {number[]} sizes */
function roundingFor(sizes) {
  return Math.min(MOST_ROUNDING, ROUNDING * Math.min(...sizes));
}

/** @param {import("./core.js").Triple} size */
function box(size) {
  const geometry = new RoundedBoxGeometry(...size, 1, roundingFor(size));
  return geometry.setIndex([...Array(geometry.attributes.position.count).keys()]);
}

/**
 * @param {number} radius
 * @param {number} length
 */
function cylinder(radius, length) {
  const edge = roundingFor([2 * radius, length]);
  // Points that come twice keep the faces flat up to the chamfer.
  const top = [
    [radius, length / 2 - edge],
    [radius, length / 2 - edge],
    [radius - edge, length / 2],
    [radius - edge, length / 2],
    [0, length / 2],
  ];
  const outline = [...top.map(([x, y]) => new Vector2(x, -y)).reverse(), ...top.map(([x, y]) => new Vector2(x, y))];
  return new LatheGeometry(outline, FACETS).rotateX(Math.PI / 2);
}

/**
 * Reads one of the server's own GLBs, which have normals, indices and no transforms.
 *
 * @param {string} url
 */
async function mesh(url) {
  const { scene, parser } = await new GLTFLoader().parseAsync(await (await request(url)).arrayBuffer(), "");
  /** @type {Patch[]} */
  const patches = [];
  scene.traverse((object) => {
    if (object instanceof Mesh) {
      const { geometry, material } = object;
      const coloured = parser.associations.get(material)?.materials !== undefined;
      patches.push({ geometry: geometry.rotateX(Math.PI / 2), color: coloured ? material.color : undefined });
    }
  });
  return patches;
}
