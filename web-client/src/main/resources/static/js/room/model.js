/** The types of what `RoomModel.java` takes and gives. Units are m, N, s and radians. */

/** @typedef {import("../viewer/core.js").Triple} Triple */

/** @typedef {{id: number, name: string, color: string, role: string, mayTakePart: boolean}} Person */
/** @typedef {{id: string, position: Triple, direction: Triple, force: number}} Hold */
/** @typedef {{id: string, minBendRadius: number, maxTension: number, twist: number}} Figures */
/** @typedef {{rule: string, body: string, position: Triple, message: string}} Finding */
/** @typedef {{person: number, body: string, point: Triple, target: Triple, force: number, atLimit: boolean}} Grip */
/** @typedef {{position: Triple, twist: number, beneath?: {point: Triple, normal: Triple}}} Hand */

/**
 * @typedef {object} Moment what changes from one picture to the next
 * @property {boolean} playing whether more motion is on its way
 * @property {{id: string, position: Triple, rotation: import("../viewer/core.js").Rotation}[]} parts those that moved
 * @property {Hold[]} holds
 * @property {Grip[]} grips
 * @property {{person: number, position: Triple}[]} pointers
 */

/**
 * @typedef {object} Summary what the panels show
 * @property {boolean} live
 * @property {number} you
 * @property {boolean} mayTakePart
 * @property {boolean} paused
 * @property {string} pausedBy
 * @property {boolean} resting
 * @property {number} clockRate
 * @property {Person[]} people
 * @property {Figures[]} cables
 * @property {Hold[]} holds
 * @property {Finding[]} findings
 */

/**
 * @typedef {object} RoomModel
 * @property {() => void} opened
 * @property {(code: number) => boolean} closed
 * @property {(frame: Int8Array, now: number) => string | null} receive
 * @property {(now: number) => Moment} advance
 * @property {() => Summary} summary
 * @property {() => boolean} mayGrab
 * @property {(body: string, at: number, point: Triple) => void} grab
 * @property {() => Hand | null} hand
 * @property {(eye: Triple, direction: Triple, forward: Triple) => void} follow
 * @property {(eye: Triple, factor: number) => void} push
 * @property {(offset: Triple) => void} shift
 * @property {(radians: number, axis: Triple) => void} turn
 * @property {() => void} sendHand
 * @property {() => void} release
 * @property {(point: Triple | null) => void} pointAt
 * @property {(paused: boolean) => void} pause
 * @property {() => void} reset
 * @property {() => void} ping
 */

/**
 * @typedef {object} Entry the answer to `GET /api/v1/rooms/{id}`
 * @property {{id: string, name: string, outdated: boolean}} room
 * @property {import("../viewer/view.js").SceneView} view
 * @property {{name: string, role: string, mayTakePart: boolean, mayInvite: boolean}} you
 */

export {};
