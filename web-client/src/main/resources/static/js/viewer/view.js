/** The types of a scene's view, as `GET /api/v1/scenes/{id}/view` gives it. Lengths are in metres, with z up. */

/** @typedef {import("./core.js").Triple} Triple */

/**
 * @typedef {{kind: "box", size: Triple} | {kind: "cylinder", radius: number, length: number} |
 *   {kind: "sphere", radius: number} | {kind: "mesh", url: string}} Shape
 */

/**
 * @typedef {object} PartView
 * @property {string} id
 * @property {string} label
 * @property {Shape} shape
 * @property {Triple} position
 * @property {import("./core.js").Rotation} rotation
 * @property {string | null} color
 * @property {import("./materials.js").Finish} finish
 * @property {boolean} movable
 */

/**
 * @typedef {object} CableView
 * @property {string} id
 * @property {string} label
 * @property {string | null} color
 * @property {import("./materials.js").Finish} finish
 * @property {number} diameter
 * @property {number} length
 * @property {{minBendRadius: number}} material whose limit is 0 if it has none
 * @property {Triple[]} points
 * @property {Triple[]} normals
 */

/** @typedef {{id: string, kind: "pin" | "clamp", cable: string, position: Triple, direction: Triple}} HoldView */

/** @typedef {{id: string, ends: {cable: string, at: number}[]}} JointView */

/**
 * @typedef {object} Fastener a connector, clip or tie at one moment
 * @property {string} id
 * @property {"connector" | "clip" | "tie"} kind
 * @property {string} label
 * @property {boolean} closed
 * @property {Triple} position a clip's or tie's centre; for a connector, its plug's when plugged in
 * @property {import("./core.js").Rotation} rotation cables pass through along its own x
 * @property {number} radius
 * @property {string[]} bodies what it holds
 */

/** @typedef {{piece?: string, part?: string, direction: Triple, reach: number, pullOut: number}} SnapView */
/** @typedef {Fastener & {color: string | null, snap: SnapView | null}} FastenerView */

/**
 * @typedef {object} SceneView
 * @property {string} name
 * @property {string} description
 * @property {PartView[]} parts
 * @property {CableView[]} cables
 * @property {HoldView[]} holds
 * @property {JointView[]} joints
 * @property {FastenerView[]} fasteners
 */

export {};
