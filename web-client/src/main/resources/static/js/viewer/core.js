/** Loads the Java half of the client, and gives its types. Lengths are in metres, with z up. */

import { runWasm } from "./wasm-host.js";

/** @typedef {import("three").Vector3Tuple} Triple */
/** @typedef {import("three").QuaternionTuple} Rotation */
/** @typedef {"none" | "bend_radius" | "tension"} Quantity */

/**
 * @typedef {object} Pick a place on a body
 * @property {string} body
 * @property {number} at metres along a cable; 0 for a part
 * @property {Triple} point
 * @property {boolean} grabbable
 */

/** @typedef {{value: number, level: number}} Mark a value and its place, from 0 to 1, on the colour scale */

/** @typedef {{angle: number, distance: number}} Footing where a clip stands; see `Footing.java` */

/**
 * @typedef {object} Legend
 * @property {Mark[]} ticks
 * @property {{id: string, quantity: Quantity, peakPoint: Triple, limit?: Mark}[]} cables
 */

/**
 * @typedef {object} SceneModel see `SceneModel.java`
 * @property {(vertices: Float32Array, corners: Int32Array) => number} addSurface
 * @property {(id: string, surface: number, position: Triple, rotation: Rotation, movable: boolean,
 *   seeThrough: boolean) => void} addPart
 * @property {(id: string, shape: string, sides: number, width: number, radius: number, length: number,
 *   bendLimit: number, points: Triple[], normals: Triple[], share: number) => void} addCable
 * @property {(id: string) => void} expectFastener
 * @property {(id: string, piece: string, rotation: Rotation, direction: Triple, reach: number) => void} addSnap
 * @property {(position: Triple, rotation: Rotation, radius: number, carrier: string) => Footing} footing
 * @property {(cables: string[], position: Triple, rotation: Rotation, radius: number) => Float32Array} band
 * @property {(body: string) => string[]} freeFor
 * @property {(cable: string) => number} outerRadius
 * @property {(cable: string) => number} skinRingSize
 * @property {(cable: string) => Int32Array} skinCorners
 * @property {(cable: string) => Record<"position" | "normal" | "uv", Float32Array>} skinVertices
 * @property {() => string[]} refreshSkins
 * @property {(cable: string, at: number) => Triple} pointAt
 * @property {(eye: Triple, direction: Triple, slack: number) => Pick | null} pick
 * @property {(eye: Triple, direction: Triple, slack: number) => string} pickFastener
 * @property {(eye: Triple, point: Triple, radius: number) => boolean} inSight
 * @property {(quantity: Quantity) => void} colorBy
 * @property {() => Legend | null} legend
 */

/**
 * @typedef {object} LightCable see `LightCable.java`
 * @property {(kind: "pin" | "clamp" | "hand", node: number) => number} hold
 * @property {(anchor: number, x: number, y: number, z: number) => void} moveTo
 * @property {(anchor: number, rotation: Rotation) => void} turnTo
 * @property {(anchor: number, radians: number) => void} twistTo
 * @property {(seconds: number) => boolean} step
 * @property {() => void} solve
 * @property {() => void} show
 * @property {() => Triple[]} points
 * @property {() => Triple[]} normals
 */

/**
 * @typedef {object} Core see `Core.java`
 * @property {"webassembly" | "javascript"} engine
 * @property {() => SceneModel} newScene
 * @property {(scene: SceneModel, view: import("./view.js").SceneView,
 *   send: (frame: Int8Array<ArrayBuffer>) => void) => unknown} newRoom
 * @property {(scene: SceneModel, view: import("./view.js").CableView, gravity: Triple) => LightCable} newLightCable
 */

/** @type {Promise<Core> | undefined} */
let loading;

/** As WebAssembly, or as JavaScript in a browser that cannot run WebAssembly with garbage collection. */
export function loadCore() {
  const built = (/** @type {string} */ name) => new URL(`../core/${name}`, import.meta.url).href;
  loading ??= runWasm(built("core.wasm")).then(
    (exported) => /** @type {Core} */ ({ ...exported, engine: "webassembly" }),
    async (cause) => {
      console.info("Using JavaScript in place of WebAssembly:", cause);
      return { ...(await import(built("fallback.js"))), engine: "javascript" };
    },
  );
  return loading;
}
