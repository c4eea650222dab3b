/** The types of what `HeadsetModel.java` takes and gives. Units are m, s and radians. */

/** @typedef {import("../viewer/core.js").Triple} Triple */
/** @typedef {{position: Triple, rotation: import("../viewer/core.js").Rotation}} Placed */
/** @typedef {"grab" | "teleport" | "tie" | "unfasten"} Tool */

/**
 * @typedef {object} Report one hand in the real room; see `Tracking.java`
 * @property {"controller" | "hand" | "tap"} kind
 * @property {Placed} fist
 * @property {Placed} pointer
 * @property {Triple} tip
 * @property {number} gap
 * @property {boolean} grab
 * @property {boolean} unfasten
 * @property {boolean} tie
 * @property {number} right
 * @property {number} forward
 * @property {number} panel
 */

/**
 * @typedef {object} HandState what one hand does, in the scene
 * @property {boolean} closed
 * @property {boolean} near whether its pick is within reach, not on its ray
 * @property {boolean} onPanel
 * @property {boolean} clicked whether it has just closed on the panel
 * @property {string} fastener the id of the connector, clip or tie that it is at or aims at, or empty
 * @property {import("../viewer/core.js").Pick} [pick] what it holds or aims at
 * @property {{position: Triple, twist: number, goal: string}} [held]
 * @property {{points: {position: Triple}[], level: boolean}} [arc]
 * @property {{strength: number, seconds: number}} [pulse]
 */

/**
 * @typedef {object} Standing how the real room lies in the scene, and what the hands do
 * @property {Triple} position
 * @property {import("../viewer/core.js").Rotation} rotation
 * @property {number} scale metres of the scene to a real one
 * @property {number} floor its height in the scene
 * @property {{centre: Triple, size: Triple}} [table] the middle of its top and the size of the model, while there is one
 * @property {Tool} tool
 * @property {HandState[]} hands the left, then the right
 */

/** @typedef {Placed & {person: number, scale: number, hands: (Placed & {hand: number, closure: number})[]}} Avatar */

/**
 * @typedef {object} HeadsetModel
 * @property {(whole: Triple[], subject: Triple[], augmented: boolean) => void} enter
 * @property {() => void} leave
 * @property {() => void} suspend
 * @property {(head: Placed, left: Report | null, right: Report | null, now: number) => Standing} frame
 * @property {(tool: Tool) => void} toggleTool
 * @property {(snaps: number) => void} turn
 * @property {() => void} toggleTable
 * @property {() => void} recentre
 * @property {(now: number) => {all: Avatar[], gliding: boolean}} avatars
 */

export {};
