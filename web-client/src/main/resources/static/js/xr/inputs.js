import { Matrix4, Quaternion, Vector3 } from "three";
import { placed, pointOn } from "./poses.js";

/** The buttons and axes of a controller, as the `xr-standard` layout numbers them. */
const LOWER_BUTTON = 4;
const UPPER_BUTTON = 5;
const STICK = 2;
const TOUCHPAD = 0;
const TOUCHPAD_BUTTON = 2;

/** A controller takes hold at this point of its pointer's coordinates, in m. */
export const NOSE = new Vector3(0, 0, -0.03);

/** The middle of the fist in a wrist joint's coordinates, in m. */
const FIST = new Vector3(0, -0.025, -0.075);

/** For the left and the right hand, a fist's axes in its wrist joint's. */
const FIST_AXES = [-1, 1].map((side) =>
  new Quaternion().setFromRotationMatrix(
    new Matrix4().makeBasis(new Vector3(0, side, 0), new Vector3(0, 0, 1), new Vector3(side, 0, 0)),
  ),
);

/** The joints of each finger, from the wrist outward, the thumb first. */
const FINGERS = [
  ["wrist", "thumb-metacarpal", "thumb-phalanx-proximal", "thumb-phalanx-distal", "thumb-tip"],
  ...["index", "middle", "ring", "pinky"].map((finger) =>
    ["metacarpal", "phalanx-proximal", "phalanx-intermediate", "phalanx-distal", "tip"].map(
      (joint) => `${finger}-finger-${joint}`,
    ),
  ),
];

/**
 * @typedef {object} Reading one hand in one frame, in the real room
 * @property {Omit<import("./model.js").Report, "panel">} report
 * @property {Vector3} fingertip what presses a button by touch
 * @property {Vector3[][]} [fingers] the joints of a bare hand
 * @property {(pulse: {strength: number, seconds: number}) => void} vibrate
 */

/** Reads a session's controllers and hands. */
export class Inputs {
  /** @type {Record<"select" | "squeeze", WeakSet<XRInputSource>>} the sources on which each is held down */
  #down = { select: new WeakSet(), squeeze: new WeakSet() };
  /** @type {(XRInputSource | undefined)[]} */
  #sources = [];
  #session;

  /** @param {XRSession} session */
  constructor(session) {
    this.#session = session;
    for (const action of /** @type {const} */ (["select", "squeeze"])) {
      session.addEventListener(`${action}start`, ({ inputSource }) => this.#down[action].add(inputSource));
      session.addEventListener(`${action}end`, ({ inputSource }) => this.#down[action].delete(inputSource));
    }
  }

  /**
   * The left hand and the right. One that has just changed between a controller and bare fingers is missing for a frame,
   * so that it lets go.
   *
   * @param {XRFrame} frame
   * @param {XRReferenceSpace} space
   */
  read(frame, space) {
    const before = this.#sources;
    this.#sources = this.#session.visibilityState === "visible" ? this.#assign() : [];
    return [0, 1].map((hand) => {
      const source = this.#sources[hand];
      return source && (before[hand] ?? source) === source ? this.#reading(source, hand, frame, space) : undefined;
    });
  }

  /** A source that is neither left nor right takes a hand that is free, the right one first. */
  #assign() {
    const all = [...this.#session.inputSources];
    const sided = ["left", "right"].map((side) => all.find(({ handedness }) => handedness === side));
    const spare = all.filter(({ handedness }) => handedness === "none");
    sided[1] ??= spare.shift();
    sided[0] ??= spare.shift();
    return sided;
  }

  /**
   * @param {XRInputSource} source
   * @param {number} hand
   * @param {XRFrame} frame
   * @param {XRReferenceSpace} space
   * @returns {Reading | undefined}
   */
  #reading(source, hand, frame, space) {
    const ray = frame.getPose(source.targetRaySpace, space);
    const bare = source.hand && bareHand(source.hand, hand, frame, space);
    if (!ray || (source.hand && !bare)) {
      return undefined;
    }
    const pointer = placed(ray.transform);
    const grip = source.gripSpace && frame.getPose(source.gripSpace, space);
    const nose = pointOn(pointer, NOSE);
    const [thumb, forefinger] = bare ? bare.fingers.map((joints) => joints[joints.length - 1]) : [nose, nose];
    return {
      report: {
        kind: bare ? "hand" : source.targetRayMode === "tracked-pointer" ? "controller" : "tap",
        fist: bare?.fist ?? (grip ? placed(grip.transform) : pointer),
        pointer,
        tip: thumb.clone().lerp(forefinger, 0.5).toArray(),
        gap: bare ? thumb.distanceTo(forefinger) : Infinity,
        grab: this.#down.select.has(source) || (!bare && this.#down.squeeze.has(source)),
        ...controls(bare ? undefined : source.gamepad),
      },
      fingertip: forefinger,
      fingers: bare?.fingers,
      vibrate: (pulse) => vibrate(source.gamepad, pulse),
    };
  }
}

/**
 * @param {XRHand} joints
 * @param {number} hand
 * @param {XRFrame} frame
 * @param {XRReferenceSpace} space
 */
function bareHand(joints, hand, frame, space) {
  const poses = FINGERS.map((names) =>
    names.flatMap((name) => {
      const joint = joints.get(/** @type {XRHandJoint} */ (name));
      const pose = joint && frame.getJointPose?.(joint, space);
      return pose ? [placed(pose.transform)] : [];
    }),
  );
  if (poses.some((finger, index) => finger.length < FINGERS[index].length)) {
    return undefined;
  }
  const [[wrist]] = poses;
  const rotation = new Quaternion(...wrist.rotation).multiply(FIST_AXES[hand]).toArray();
  return {
    fist: { position: pointOn(wrist, FIST).toArray(), rotation },
    fingers: poses.map((finger) => finger.map(({ position }) => new Vector3(...position))),
  };
}

/**
 * A touchpad stands in for a stick while it is pressed.
 *
 * @param {Gamepad | undefined} gamepad
 */
function controls(gamepad) {
  const pressed = (/** @type {number} */ button) => gamepad?.buttons[button]?.pressed ?? false;
  const axis = pressed(TOUCHPAD_BUTTON) ? TOUCHPAD : STICK;
  return {
    unfasten: pressed(LOWER_BUTTON),
    tie: pressed(UPPER_BUTTON),
    right: gamepad?.axes[axis] ?? 0,
    forward: -(gamepad?.axes[axis + 1] ?? 0),
  };
}

/**
 * Browsers offer one of two interfaces for this, or neither; a pulse that fails is not worth a word.
 *
 * @param {Gamepad | undefined} gamepad
 * @param {{strength: number, seconds: number}} pulse
 */
function vibrate(gamepad, { strength, seconds }) {
  const duration = 1000 * seconds;
  const playing =
    gamepad?.hapticActuators?.[0]?.pulse?.(strength, duration) ??
    gamepad?.vibrationActuator?.playEffect?.("dual-rumble", { duration, strongMagnitude: strength });
  playing?.catch(() => {});
}
