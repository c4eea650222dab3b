/** The types of what `RoomModel.java` takes and gives. Units are m, N, s and radians. */

/** @typedef {import("../viewer/core.js").Triple} Triple */
/** @typedef {import("../viewer/core.js").Rotation} Rotation */

/** @typedef {{id: number, name: string, color: string, role: string, mayTakePart: boolean}} Person */
/** @typedef {{id: string, position: Triple, direction: Triple, force: number}} Hold */
/** @typedef {{id: string, minBendRadius: number, maxTension: number, twist: number}} Figures */
/** @typedef {{rule: string, body: string, position: Triple, message: string}} Finding */
/** @typedef {import("../viewer/view.js").Fastener & {force: number}} Fastener */
/** @typedef {Fastener & {time: number}} Cue a fastener that has just closed, or has opened or gone */
/** @typedef {{first: string, second: string, position: Triple, force: Triple}} Contact */
/** @typedef {{person: number, body: string, position: Triple, rotation: Rotation, strength: number}} Ghost */

/**
 * @typedef {object} Grip
 * @property {number} person
 * @property {number} hand
 * @property {string} body
 * @property {Triple} point
 * @property {Triple} target
 * @property {number} force
 * @property {boolean} atLimit
 */

/**
 * @typedef {object} Hand
 * @property {Triple} position
 * @property {number} twist
 * @property {{point: Triple, normal: Triple}} [beneath]
 * @property {string} goal the id of the clip or connector that it is being led to, or empty
 * @property {boolean} paired whether the second hand holds something too
 */

/**
 * @typedef {object} Moment what changes from one picture to the next
 * @property {boolean} playing whether more motion is on its way
 * @property {{id: string, position: Triple, rotation: Rotation}[]} parts those that moved
 * @property {Hold[]} holds those that changed
 * @property {Fastener[]} fasteners those that changed
 * @property {string[]} gone the ids of the ties that are no more
 * @property {Contact[]} contacts
 * @property {Ghost[]} ghosts
 * @property {Cue[]} cues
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
 * @property {Fastener[]} fasteners
 * @property {Finding[]} findings
 * @property {number} omittedFindings
 */

/**
 * @typedef {object} RoomModel
 * @property {() => import("../xr/model.js").HeadsetModel} headset
 * @property {() => void} opened
 * @property {(code: number) => boolean} closed
 * @property {(frame: Int8Array, now: number) => string | null} receive
 * @property {(now: number) => Moment} advance
 * @property {(on: boolean) => void} predict
 * @property {() => Summary} summary
 * @property {() => boolean} mayGrab
 * @property {(body: string, at: number, point: Triple) => void} grab
 * @property {(part: string, point: Triple) => void} grabWithSecond
 * @property {() => Hand | null} hand
 * @property {(eye: Triple, direction: Triple, forward: Triple) => void} follow
 * @property {(eye: Triple, first: Triple, second: Triple, forward: Triple) => void} followWithBoth
 * @property {(eye: Triple, factor: number) => void} push
 * @property {(offset: Triple) => void} shift
 * @property {(radians: number, axis: Triple) => void} turn
 * @property {(turn: Triple) => void} tumble
 * @property {(eye: Triple, pixelAngle: number, seconds: number) => boolean} guide
 * @property {() => void} sendHands
 * @property {() => void} release
 * @property {() => void} releaseSecond
 * @property {(fastener: string) => void} unfasten
 * @property {(cable: string, at: number) => void} tie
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
