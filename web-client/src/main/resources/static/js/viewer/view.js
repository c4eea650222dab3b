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
 * @typedef {object} Section a cable's outline across its length
 * @property {"round" | "polygon" | "ellipse" | "flat"} shape
 * @property {number} sides of a polygon; otherwise 0
 * @property {number} width of an ellipse or a flat section; otherwise 0
 */

/**
 * @typedef {object} CableView
 * @property {string} id
 * @property {string} label
 * @property {string | null} color
 * @property {import("./materials.js").Finish} finish
 * @property {number} diameter its thickness, along the normal
 * @property {Section} section
 * @property {number} length
 * @property {number} segments
 * @property {{kind: "rod" | "kinematic" | "chaintube", gravity: boolean, contact: boolean}} model
 * @property {{stretch: number, jointAngle: number, jointTwist: number}} limits of a light model, in radians
 * @property {{minBendRadius: number, bendingStiffness: number, massPerLength: number, friction: number}} material whose
 *   bend radius is 0 if it has no limit
 * @property {{at: number, mass: number, force: Triple}[]} loads
 * @property {Triple[]} points
 * @property {Triple[]} normals
 */

/**
 * @typedef {object} HoldView
 * @property {string} id
 * @property {"pin" | "clamp"} kind
 * @property {string} cable
 * @property {number} at metres along the cable at rest
 * @property {Triple} position
 * @property {Triple} direction
 * @property {string | null} part that carries it
 */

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
 * @property {Triple} gravity
 * @property {number} timeStep
 * @property {PartView[]} parts
 * @property {CableView[]} cables
 * @property {HoldView[]} holds
 * @property {JointView[]} joints
 * @property {FastenerView[]} fasteners
 */

export {};
