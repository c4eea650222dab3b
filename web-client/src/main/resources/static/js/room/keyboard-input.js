import { Vector3 } from "three";

/** What one press does. With Shift, a hand's steps are a fifth as large. */
const HAND_PIXELS = 15;
const DEPTH_FACTOR = 1.015;
const TWIST = Math.PI / 12;
const FINE = 0.2;
const ORBIT = Math.PI / 24;
const PAN_PIXELS = 40;
const ZOOM_FACTOR = 1.2;

/** The chosen point crosses its cable in this many presses. */
const STEPS_ALONG = 20;

/** @type {Record<string, [right: number, down: number] | undefined>} */
const ARROWS = { arrowleft: [-1, 0], arrowright: [1, 0], arrowup: [0, -1], arrowdown: [0, 1] };

/** @type {typeof ARROWS} the way that a held part's near side goes */
const TUMBLES = { a: [-1, 0], d: [1, 0], r: [0, -1], f: [0, 1] };

/** Keys on the view: they move the hand while it holds something, else the chosen point, else the view. */
export class KeyboardInput {
  /** @type {{body: string, share: number} | undefined} a body, and how far along it if it is a cable */
  #chosen;
  #viewer;
  #handling;
  #shortcuts;

  /**
   * @param {import("../viewer/viewer.js").Viewer} viewer
   * @param {import("./handling.js").Handling} handling
   * @param {Record<string, ((shift: boolean) => void) | undefined>} shortcuts more actions, by lower-case key
   */
  constructor(viewer, handling, shortcuts) {
    this.#viewer = viewer;
    this.#handling = handling;
    this.#shortcuts = shortcuts;
    viewer.canvas.addEventListener("keydown", (event) => this.#press(event));
    viewer.canvas.addEventListener("blur", () => this.#leave());
  }

  /** Keeps the chosen point on its body as that moves. */
  refresh() {
    if (this.#handling.device !== "keyboard") {
      this.#chosen = undefined;
    } else if (this.#chosen) {
      const { body, share } = this.#chosen;
      const { cables, parts, model } = this.#viewer.objects;
      const at = share * (cables.get(body)?.view.length ?? 0);
      const point = parts.get(body)?.centre().toArray() ?? model.pointAt(body, at);
      this.#handling.aim({ body, at, point, grabbable: true });
    }
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    const key = event.key === " " ? "enter" : event.key.toLowerCase();
    const shift = event.shiftKey;
    if (["enter", "t", "x"].includes(key) && event.repeat) {
      return;
    }
    const used = this.#handling.holding
      ? this.#moveHand(key, shift ? FINE : 1)
      : this.#fasten(key, shift) || this.#choose(key, shift) || this.#moveView(key, shift);
    if (used) {
      event.preventDefault();
      this.refresh();
    } else {
      this.#shortcuts[key]?.(shift);
    }
  }

  /**
   * @param {string} key
   * @param {number} scale
   */
  #moveHand(key, scale) {
    const arrow = ARROWS[key];
    const tumble = this.#handling.onPart && TUMBLES[key];
    if (tumble) {
      this.#handling.tumble(tumble[0] * TWIST * scale, tumble[1] * TWIST * scale);
    } else if (key === "t") {
      this.#handling.tie();
    } else if (arrow) {
      this.#handling.shift(arrow[0] * HAND_PIXELS * scale, arrow[1] * HAND_PIXELS * scale);
    } else if (key === "w" || key === "s") {
      this.#handling.push(DEPTH_FACTOR ** (key === "w" ? scale : -scale));
    } else if (key === "e" || key === "q") {
      this.#handling.turn(TWIST * (key === "e" ? scale : -scale));
    } else if (key === "enter" || key === "escape") {
      this.#handling.release();
    } else {
      return false;
    }
    return true;
  }

  /**
   * @param {string} key
   * @param {boolean} shift
   */
  #fasten(key, shift) {
    const handling = this.#handling;
    if (key === "n") {
      const ids = [...this.#viewer.objects.fasteners.states.keys()];
      handling.select(next(ids, handling.selected, shift ? -1 : 1));
      handling.use("keyboard");
    } else if (["x", "delete", "backspace"].includes(key)) {
      handling.unfasten();
    } else if (key === "escape" && handling.selected !== undefined) {
      handling.select(undefined);
    } else {
      return this.#chosen !== undefined && (key === "t" || (key === "enter" && handling.tying)) && handling.tie();
    }
    return true;
  }

  /**
   * @param {string} key
   * @param {boolean} shift
   */
  #choose(key, shift) {
    const chosen = this.#chosen;
    const along = ARROWS[key]?.[0];
    if (key === "c" && this.#handling.mayGrab) {
      this.#chooseNext(shift ? -1 : 1);
    } else if (chosen && along) {
      chosen.share = Math.max(0, Math.min(1, chosen.share + (along * (shift ? FINE : 1)) / STEPS_ALONG));
    } else if (chosen && key === "enter") {
      this.#handling.grab();
    } else if (chosen && key === "escape") {
      this.#leave();
    } else {
      return false;
    }
    return true;
  }

  /** @param {1 | -1} step */
  #chooseNext(step) {
    const { cables, parts } = this.#viewer.objects;
    const bodies = [...cables.keys(), ...[...parts.keys()].filter((id) => parts.get(id)?.view.movable)];
    const body = next(bodies, this.#chosen?.body, step);
    this.#handling.select(undefined);
    this.#chosen = body === undefined ? undefined : { body, share: 0.5 };
    this.#handling.use("keyboard");
  }

  /**
   * @param {string} key
   * @param {boolean} shift
   */
  #moveView(key, shift) {
    const { rig } = this.#viewer;
    const arrow = ARROWS[key];
    const anchor = this.#chosen && this.#handling.target ? new Vector3(...this.#handling.target.point) : rig.focus;
    if (arrow && shift) {
      rig.pan(anchor, arrow[0] * PAN_PIXELS, arrow[1] * PAN_PIXELS);
    } else if (arrow) {
      rig.orbit(anchor, -arrow[0] * ORBIT, arrow[1] * ORBIT);
    } else if (["+", "=", "-"].includes(key)) {
      rig.zoom(anchor, key === "-" ? ZOOM_FACTOR : 1 / ZOOM_FACTOR);
    } else {
      return false;
    }
    this.#handling.use("keyboard");
    return true;
  }

  #leave() {
    this.#chosen = undefined;
    this.#handling.release();
    this.#handling.aim(null);
  }
}

/**
 * Steps round a list, starting from its near end.
 *
 * @param {string[]} ids
 * @param {string | undefined} now
 * @param {1 | -1} step
 */
function next(ids, now, step) {
  return ids.at(((now === undefined ? Math.min(0, -step) : ids.indexOf(now)) + step) % ids.length);
}
