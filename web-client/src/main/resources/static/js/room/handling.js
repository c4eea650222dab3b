import { paced } from "./pace.js";

/** The hand's position goes out this often, in ms: as often as the room sends snapshots. */
const HAND_PERIOD = 20;

/** Pointers go out this often, in ms; the others' pages glide between them. */
const POINTER_PERIOD = 60;

/** @typedef {import("../viewer/core.js").Pick} Pick */
/** @typedef {"mouse" | "touch" | "keyboard"} Device */

/** What this person aims at or holds, whichever device they do it with. */
export class Handling {
  /** @type {Device} the one last used */
  device = matchMedia("(pointer: coarse)").matches ? "touch" : "mouse";
  /** @type {Pick | null} what would be grabbed, or is held */
  target = null;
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
    this.#sendHand = paced(HAND_PERIOD, () => model.sendHand());
    this.#sendPointer = paced(POINTER_PERIOD, () => model.pointAt(this.#pointed));
  }

  /** The room may open the hand at any time, by a pause or a reset. */
  get holding() {
    return this.#model.hand() !== null;
  }

  get mayGrab() {
    return this.#model.mayGrab();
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
   */
  aim(pick) {
    if (this.holding) {
      return;
    }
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
      this.#point(null);
      this.#viewer.wake();
    }
    return this.holding;
  }

  release() {
    this.#model.release();
    this.#viewer.wake();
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
