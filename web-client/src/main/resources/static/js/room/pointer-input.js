/** @typedef {import("../viewer/camera-rig.js").Pixel} Pixel */

/** By how many pixels a cable may be missed: a fingertip is less exact than a mouse. */
const SLACK = { mouse: 9, touch: 22 };

/** Radians for each pixel of a drag: half a turn across a tablet. */
const ORBIT_RATE = 0.005;

/** For each pixel of the wheel, of which a notch has about 100: the logarithm of the change in distance, and radians. */
const ZOOM_RATE = 0.0015;
const DEPTH_RATE = 0.00015;
const TWIST_RATE = Math.PI / 1200;

/** A trackpad reports a pinch as a wheel with Ctrl, in steps this many times smaller. */
const PINCH_GAIN = 6;

/** Pixels in a wheel's line, so that three make a notch; and the most that one event counts for. */
const WHEEL_LINE = 33;
const MOST_WHEEL = 400;

/** Doubling the gap between two fingers brings the hand nearer by a factor of two to this power. */
const PINCH_DEPTH = 0.25;

/** Radians by which a held part rolls for each pixel of a drag: a quarter turn in a thumb's reach. */
const TUMBLE_RATE = 0.01;

/** The bit of the right button among those that are down. */
const RIGHT_BUTTON = 2;

/** Mouse, pen and fingers on the view. A drag that starts on something grabbable moves it; any other moves the view. */
export class PointerInput {
  /** @type {Map<number, Pixel>} those that are down, oldest first */
  #pointers = new Map();
  /** @type {"hand" | "orbit" | "pan" | undefined} */
  #gesture;
  /** @type {Pixel | undefined} where a mouse rests on the view */
  #hover;
  /** From the pointer to the held point, so that the cable does not jump when grabbed from beside. */
  #offset = { x: 0, y: 0 };
  /** @type {{pixel: Pixel, fastener?: string} | undefined} where a press began, while it may still be a click */
  #click;
  /** @type {number | undefined} the id of the finger that is the second hand */
  #second;
  #anchor;
  #viewer;
  #handling;

  /**
   * @param {import("../viewer/viewer.js").Viewer} viewer
   * @param {import("./handling.js").Handling} handling
   */
  constructor(viewer, handling) {
    this.#viewer = viewer;
    this.#handling = handling;
    this.#anchor = viewer.rig.focus;
    const { canvas } = viewer;
    canvas.addEventListener("pointerdown", (event) => this.#down(event));
    canvas.addEventListener("pointermove", (event) => this.#move(event));
    canvas.addEventListener("pointerup", (event) => this.#up(event));
    canvas.addEventListener("pointercancel", (event) => this.#up(event));
    canvas.addEventListener("pointerleave", () => this.#leave());
    canvas.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  }

  /** Looks again at what is under a resting mouse, since the scene moves too. */
  refresh() {
    if (this.#hover && !this.#gesture && this.#handling.device === "mouse") {
      this.#aim(this.#hover, SLACK.mouse);
    }
  }

  /**
   * @param {Pixel} pixel
   * @param {number} slack
   */
  #aim(pixel, slack) {
    this.#handling.aim(this.#viewer.pick(pixel, slack), this.#viewer.pickFastener(pixel, slack / 2));
  }

  /** @param {PointerEvent} event */
  #down(event) {
    const pixel = pixelOf(event);
    const device = event.pointerType === "touch" ? "touch" : "mouse";
    this.#viewer.canvas.setPointerCapture(event.pointerId);
    this.#viewer.canvas.focus({ focusVisible: false });
    this.#handling.use(device);
    this.#pointers.set(event.pointerId, pixel);
    this.#click = undefined;
    if (this.#pointers.size === 1) {
      this.#handling.release();
      this.#aim(pixel, SLACK[device]);
      this.#click = event.button === 0 ? { pixel, fastener: this.#handling.fastener } : undefined;
      this.#begin(event, pixel);
    } else if (this.#gesture !== "hand") {
      this.#anchor = this.#viewer.anchorAt(spanOf(this.#pointers).middle);
    } else if (this.#pointers.size === 2 && this.#handling.grabWithSecond(pixel)) {
      this.#second = event.pointerId;
    }
  }

  /**
   * @param {PointerEvent} event
   * @param {Pixel} pixel
   */
  #begin(event, pixel) {
    const { target } = this.#handling;
    if (event.button === 0 && target && this.#handling.grab()) {
      const held = this.#viewer.rig.project(target.point) ?? pixel;
      this.#offset = { x: held.x - pixel.x, y: held.y - pixel.y };
      this.#gesture = "hand";
    } else {
      this.#gesture = event.button === 0 && !event.shiftKey ? "orbit" : "pan";
      // Turning about a point in thin air at the edge of the view would swing the scene out of it.
      const onScene = this.#gesture === "pan" || this.#viewer.pick(pixel, 0);
      this.#anchor = onScene ? this.#viewer.anchorAt(pixel) : this.#viewer.rig.focus;
    }
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const pixel = pixelOf(event);
    const last = this.#pointers.get(event.pointerId);
    this.#hover = event.pointerType === "touch" ? undefined : pixel;
    if (!last) {
      if (!this.#handling.holding && (event.movementX || event.movementY)) {
        this.#handling.use("mouse");
      }
      this.refresh();
      return;
    }
    const before = spanOf(this.#pointers);
    this.#pointers.set(event.pointerId, pixel);
    const after = spanOf(this.#pointers);
    const { rig } = this.#viewer;
    this.#noteDrag(pixel);
    if (this.#gesture === "hand" && this.#tumbles(event)) {
      this.#handling.tumble((pixel.x - last.x) * TUMBLE_RATE, (pixel.y - last.y) * TUMBLE_RATE);
      // The hand stays where it is, and goes on from there afterwards.
      this.#offset.x -= after.first.x - before.first.x;
      this.#offset.y -= after.first.y - before.first.y;
    } else if (this.#gesture === "hand") {
      this.#moveHands(before, after);
    } else if (this.#gesture === "pan" || this.#pointers.size > 1) {
      rig.pan(this.#anchor, after.middle.x - before.middle.x, after.middle.y - before.middle.y);
      rig.zoom(this.#anchor, before.gap / after.gap);
    } else if (this.#gesture === "orbit") {
      rig.orbit(this.#anchor, (last.x - pixel.x) * ORBIT_RATE, (pixel.y - last.y) * ORBIT_RATE);
    }
  }

  /** @param {Pixel} pixel */
  #noteDrag(pixel) {
    const start = this.#click?.pixel;
    const slack = SLACK[this.#handling.device === "touch" ? "touch" : "mouse"] / 2;
    if (start && Math.hypot(pixel.x - start.x, pixel.y - start.y) > slack) {
      this.#click = undefined;
      if (this.#gesture === "hand") {
        this.#handling.select(undefined);
      }
    }
  }

  /**
   * Whether a move rolls the held part: with Shift or the right button, or of a third finger.
   *
   * @param {PointerEvent} event
   */
  #tumbles(event) {
    const third = [...this.#pointers.keys()].indexOf(event.pointerId) >= 2 && this.#second === undefined;
    return this.#handling.onPart && (third || event.shiftKey || (event.buttons & RIGHT_BUTTON) !== 0);
  }

  /**
   * @param {ReturnType<typeof spanOf>} before
   * @param {ReturnType<typeof spanOf>} after
   */
  #moveHands(before, after) {
    const first = { x: after.first.x + this.#offset.x, y: after.first.y + this.#offset.y };
    const second = this.#pointers.get(this.#second ?? NaN);
    if (second) {
      this.#handling.followWithBoth(first, second);
    } else {
      this.#handling.follow(first);
      this.#handling.push((before.gap / after.gap) ** PINCH_DEPTH);
      this.#handling.turn(Math.atan2(Math.sin(after.angle - before.angle), Math.cos(after.angle - before.angle)));
    }
  }

  /** @param {PointerEvent} event */
  #up(event) {
    if (this.#click && event.type === "pointerup" && !(this.#handling.tying && this.#handling.tie())) {
      this.#handling.select(this.#click.fastener);
    }
    this.#click = undefined;
    if (event.pointerId === this.#second) {
      this.#second = undefined;
      this.#handling.releaseSecond();
    }
    const [first] = this.#pointers.keys();
    this.#pointers.delete(event.pointerId);
    if (this.#gesture === "hand" && event.pointerId === first) {
      this.#handling.release();
      this.#gesture = undefined;
    }
    if (this.#pointers.size === 0) {
      this.#gesture = undefined;
      this.#handling.aim(null);
      this.refresh();
    }
  }

  #leave() {
    this.#hover = undefined;
    if (this.#handling.device === "mouse") {
      this.#handling.aim(null);
    }
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    event.preventDefault();
    // With Shift, most systems report the wheel as going sideways.
    const delta = (event.shiftKey && event.deltaX) || event.deltaY;
    const scale = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? (event.ctrlKey ? PINCH_GAIN : 1) : WHEEL_LINE;
    const pixels = Math.max(-MOST_WHEEL, Math.min(MOST_WHEEL, delta * scale));
    this.#click = undefined;
    if (!this.#handling.holding) {
      this.#viewer.rig.zoom(this.#viewer.anchorAt(pixelOf(event)), Math.exp(pixels * ZOOM_RATE));
    } else if (event.shiftKey) {
      this.#handling.turn(pixels * TWIST_RATE);
    } else {
      this.#handling.push(Math.exp(-pixels * DEPTH_RATE));
    }
  }
}

/**
 * The view fills the window, so its pixels are the window's.
 *
 * @param {MouseEvent} event
 */
function pixelOf(event) {
  return { x: event.clientX, y: event.clientY };
}

/**
 * How the first two pointers lie to each other. One alone has a steady gap and angle.
 *
 * @param {Map<number, Pixel>} pointers
 */
function spanOf(pointers) {
  const [first, second = first] = pointers.values();
  const [across, down] = [second.x - first.x, second.y - first.y];
  return {
    first,
    middle: { x: first.x + across / 2, y: first.y + down / 2 },
    gap: Math.max(1, Math.hypot(across, down)),
    angle: Math.atan2(down, across),
  };
}
