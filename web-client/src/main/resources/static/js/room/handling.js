import { paced } from "./pace.js";

/** The hand's position goes out this often, in ms: as often as the room sends snapshots. */
const HAND_PERIOD = 20;

/** Pointers go out this often, in ms; the others' pages glide between them. */
const POINTER_PERIOD = 60;

/** The time that the guide's first move counts for, in s, however long the picture stood still before it. */
const FIRST_FRAME = 0.02;

/** @typedef {import("../viewer/core.js").Pick} Pick */
/** @typedef {"mouse" | "touch" | "keyboard"} Device */

/** What this person aims at or holds, whichever device they do it with. */
export class Handling {
  /** @type {Device} the one last used */
  device = matchMedia("(pointer: coarse)").matches ? "touch" : "mouse";
  /** @type {Pick | null} what would be grabbed, or is held */
  target = null;
  /** @type {string | undefined} the id of the connector, clip or tie under the pointer */
  fastener;
  /** @type {string | undefined} the id of the one that has been clicked */
  selected;
  /** Whether a click on a cable ties it. */
  tying = false;
  /** @type {number | undefined} when the guide last moved the hand, while it goes on doing so */
  #lastGuided;
  /** @type {import("../viewer/core.js").Triple | null} */
  #pointed = null;
  #viewer;
  #model;
  #sendHand;
  #sendPointer;

  /**
   * @param {import("../viewer/viewer.js").Viewer} viewer
   * @param {import("./model.js").RoomModel} model
   */
  constructor(viewer, model) {
    this.#viewer = viewer;
    this.#model = model;
    this.#sendHand = paced(HAND_PERIOD, () => model.sendHands());
    this.#sendPointer = paced(POINTER_PERIOD, () => model.pointAt(this.#pointed));
  }

  /** The room may open the hand at any time, by a pause or a reset. */
  get holding() {
    return this.#model.hand() !== null;
  }

  get mayGrab() {
    return this.#model.mayGrab();
  }

  /** Whether what is aimed at or held is a part, not a cable. */
  get onPart() {
    return this.#viewer.objects.parts.has(this.target?.body ?? "");
  }

  /** @param {Device} device */
  use(device) {
    this.device = device;
    this.#viewer.wake();
  }

  /**
   * Lights up what is aimed at if it can be grabbed, and shows the others the place.
   *
   * @param {Pick | null} pick
   * @param {string} [fastener]
   */
  aim(pick, fastener) {
    if (this.holding) {
      return;
    }
    this.fastener = fastener;
    this.target = pick?.grabbable && this.mayGrab ? pick : null;
    this.#viewer.highlight(this.target?.body);
    this.#point(pick?.point ?? null);
    this.#viewer.wake();
  }

  /** Takes hold of what is aimed at, and says whether there was something. */
  grab() {
    if (this.target && !this.holding) {
      this.#model.grab(this.target.body, this.target.at, this.target.point);
      this.#viewer.highlight(undefined);
      this.fastener = undefined;
      this.#point(null);
      this.#viewer.wake();
    }
    return this.holding;
  }

  release() {
    this.#model.release();
    this.#viewer.wake();
  }

  /**
   * Takes hold with the second hand if a movable part is at a pixel, and says whether one is.
   *
   * @param {import("../viewer/camera-rig.js").Pixel} pixel
   */
  grabWithSecond(pixel) {
    const pick = this.#viewer.pick(pixel, 0);
    if (!this.holding || !pick?.grabbable || !this.#viewer.objects.parts.has(pick.body)) {
      return false;
    }
    this.#model.grabWithSecond(pick.body, pick.point);
    return true;
  }

  releaseSecond() {
    this.#model.releaseSecond();
  }

  /**
   * @param {import("../viewer/camera-rig.js").Pixel} first
   * @param {import("../viewer/camera-rig.js").Pixel} second
   */
  followWithBoth(first, second) {
    const { rig } = this.#viewer;
    const [one, other] = [first, second].map((pixel) => rig.through(pixel).toArray());
    this.#model.followWithBoth(rig.eye.toArray(), one, other, rig.forward.toArray());
    this.#moved();
  }

  /**
   * Eases the hand toward a clip or socket that it is near on the screen, and says whether it moved.
   *
   * @param {number} now in s
   */
  guide(now) {
    const { rig } = this.#viewer;
    const seconds = this.#lastGuided === undefined ? FIRST_FRAME : now - this.#lastGuided;
    const moved = this.#model.guide(rig.eye.toArray(), rig.pixelAngle, seconds);
    this.#lastGuided = moved ? now : undefined;
    if (moved) {
      this.#sendHand();
    }
    return moved;
  }

  /** @param {string | undefined} fastener */
  select(fastener) {
    this.selected = fastener;
    this.#viewer.wake();
  }

  /** @param {string | undefined} [fastener] by default the one that is selected, or else under the pointer */
  unfasten(fastener = this.selected ?? this.fastener) {
    if (fastener !== undefined && this.mayGrab) {
      this.#model.unfasten(fastener);
      this.select(undefined);
    }
  }

  /** Ties the cable where it is aimed at or held, and says whether there is one. */
  tie() {
    if (!this.target || this.onPart) {
      return false;
    }
    this.#model.tie(this.target.body, this.target.at);
    return true;
  }

  /** @param {import("../viewer/camera-rig.js").Pixel} pixel */
  follow(pixel) {
    const { rig } = this.#viewer;
    this.#model.follow(rig.eye.toArray(), rig.through(pixel).toArray(), rig.forward.toArray());
    this.#moved();
  }

  /** @param {number} factor on the hand's distance from the eye */
  push(factor) {
    this.#model.push(this.#viewer.rig.eye.toArray(), factor);
    this.#moved();
  }

  /**
   * @param {number} right in pixels
   * @param {number} down
   */
  shift(right, down) {
    const { rig } = this.#viewer;
    const hand = this.#model.hand();
    if (hand) {
      const metres = rig.pixelSize(rig.eye.clone().fromArray(hand.position));
      this.#model.shift(rig.direction(right * metres, -down * metres, 0).toArray());
      this.#moved();
    }
  }

  /** @param {number} radians of twist for a cable; a part turns by so much clockwise on the screen */
  turn(radians) {
    this.#model.turn(radians, this.#viewer.rig.forward.toArray());
    this.#moved();
  }

  /**
   * Rolls a held part like a ball under the palm.
   *
   * @param {number} right in radians, by which its near side goes that way
   * @param {number} down
   */
  tumble(right, down) {
    this.#model.tumble(this.#viewer.rig.direction(down, right, 0).toArray());
    this.#moved();
  }

  #moved() {
    this.#sendHand();
    this.#viewer.wake();
  }

  /** @param {import("../viewer/core.js").Triple | null} point */
  #point(point) {
    if (String(point) !== String(this.#pointed)) {
      this.#pointed = point;
      this.#sendPointer();
    }
  }
}
