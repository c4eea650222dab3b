import { Vector3 } from "three";
import { CameraRig } from "./camera-rig.js";
import { frameScene } from "./framing.js";
import { Stage } from "./stage.js";

/** Frames that take longer than this, in ms, are too slow to spend time on contact shadows while things move. */
const SLOW_FRAME = 30;

/** So many slow frames in a row are no accident. */
const SLOW_RUN = 6;

/** A slow machine adds contact shadows when the picture has been still for this long, in ms. */
const STILL = 600;

/** Without a graphics card every pixel is dear, so a moving picture has a quarter of them. */
const DRAFT_PIXEL_RATIO = 0.5;

/** Shows a scene in a canvas. It draws only when something has changed, so a still picture costs nothing. */
export class Viewer {
  rig = new CameraRig(() => this.redraw());
  /** How many pictures have been drawn. */
  frames = 0;
  /** Called before each picture, to move things to where they belong. Returns whether there is more to come. */
  animate = () => false;
  /** Nothing is drawn until this is set, because the first picture may hold the page up for seconds. */
  shown = false;
  #stage;
  #inSoftware;
  #drawnAt = "";
  #requested = false;
  #stale = true;
  #slowFrames;
  #lastFrame = NaN;
  #finishing = 0;
  #lent = false;
  /** @type {(string | undefined)[]} */
  #highlighted = [];

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {import("./scene-objects.js").SceneObjects} objects
   */
  constructor(canvas, objects) {
    this.canvas = canvas;
    this.objects = objects;
    this.#stage = new Stage(canvas, this.rig.camera);
    this.#stage.scene.add(objects.group);
    this.#inSoftware = this.#stage.inSoftware;
    this.#slowFrames = this.#inSoftware ? SLOW_RUN : 0;
    this.#resize();
    new ResizeObserver(() => this.#resize()).observe(canvas);
    canvas.addEventListener("webglcontextrestored", () => this.redraw());
  }

  /** All that is drawn. */
  get scene() {
    return this.#stage.scene;
  }

  /** Whether the picture is up to date and nothing more is planned. */
  get idle() {
    return !this.#requested && !this.#finishing;
  }

  /** Asks for a call of `animate`, and for a picture if that changes anything. */
  wake() {
    if (!this.#requested && !this.#lent) {
      this.#requested = true;
      requestAnimationFrame((now) => this.#frame(now));
    }
  }

  redraw() {
    this.#stale = true;
    this.wake();
  }

  /** Says that `animate` has changed the picture that is being prepared. */
  markStale() {
    this.#stale = true;
  }

  /** Stops drawing and taking input until `reclaim`, and hands out the renderer for a headset. */
  lend() {
    this.#lent = this.canvas.inert = true;
    this.#stage.showFloor(false);
    clearTimeout(this.#finishing);
    this.#finishing = 0;
    return this.#stage.renderer;
  }

  /**
   * Draws a picture for whoever has the renderer. It has no contact shadows, which are made for one eye.
   *
   * @param {import("three").Camera} camera
   * @param {(point: Vector3) => number} pixelSize metres to a pixel at a point
   */
  drawLent(camera, pixelSize) {
    if (this.objects.refresh()) {
      this.#bodiesMoved();
    }
    this.objects.cables.forEach((cable) => cable.keepVisible(pixelSize));
    this.#stage.renderer.render(this.scene, camera);
    this.frames++;
  }

  reclaim() {
    this.#lent = this.canvas.inert = false;
    this.#stage.showFloor(true);
    this.#drawnAt = "";
    this.#resize();
  }

  /**
   * @param {import("./camera-rig.js").Margins} margins what panels cover
   * @param {"subject" | "all"} extent
   */
  fit(margins, extent) {
    frameScene(this.objects, this.#stage, this.rig, margins, extent);
  }

  /**
   * @param {import("./camera-rig.js").Pixel} pixel
   * @param {number} slack by how many pixels a cable may be missed
   */
  pick(pixel, slack) {
    const { rig } = this;
    return this.objects.model.pick(rig.eye.toArray(), rig.through(pixel).toArray(), slack * rig.pixelAngle);
  }

  /**
   * The id of the connector, clip or tie at a pixel.
   *
   * @param {import("./camera-rig.js").Pixel} pixel
   * @param {number} slack by how many pixels it may be missed
   */
  pickFastener(pixel, slack) {
    const { rig, objects } = this;
    return (
      objects.model.pickFastener(rig.eye.toArray(), rig.through(pixel).toArray(), slack * rig.pixelAngle) || undefined
    );
  }

  /**
   * The point of the scene at a pixel, or where there is none, one as far away as what is looked at.
   *
   * @param {import("./camera-rig.js").Pixel} pixel
   */
  anchorAt(pixel) {
    const { rig } = this;
    const pick = this.pick(pixel, 0);
    return pick ? new Vector3(...pick.point) : rig.through(pixel).multiplyScalar(rig.distance).add(rig.eye);
  }

  /** @param {(string | undefined)[]} bodies those that light up */
  highlight(...bodies) {
    if (String(bodies) !== String(this.#highlighted)) {
      this.#highlighted.forEach((body) => this.objects.body(body ?? "")?.highlight(false));
      bodies.forEach((body) => this.objects.body(body ?? "")?.highlight(true));
      this.#highlighted = bodies;
      this.redraw();
    }
  }

  /** @param {import("./core.js").Quantity} quantity */
  colorBy(quantity) {
    const { model, cables } = this.objects;
    this.highlight(undefined);
    model.colorBy(quantity);
    const legend = model.legend();
    cables.forEach((cable, id) => cable.paint(legend?.cables.find((entry) => entry.id === id)));
    this.redraw();
  }

  /**
   * @param {{id: string, position: import("./core.js").Triple, rotation: import("./core.js").Rotation}[]} parts
   * @param {{id: string, position: import("./core.js").Triple, direction: import("./core.js").Triple}[]} holds
   */
  place(parts, holds) {
    parts.forEach((part) => this.objects.parts.get(part.id)?.place(part));
    const moved = holds.filter((hold) => this.objects.holds.get(hold.id)?.place(hold));
    if (parts.length + moved.length > 0) {
      this.#bodiesMoved();
    }
  }

  /**
   * @param {import("./view.js").Fastener[]} changed
   * @param {string[]} gone
   */
  placeFasteners(changed, gone) {
    if (this.objects.fasteners.place(changed, gone)) {
      this.#bodiesMoved();
    }
  }

  /**
   * Shows what helps with assembly, in the picture that is being prepared.
   *
   * @param {Set<string>} lit the ids of the clips and ties that light up
   * @param {import("./phantoms.js").Phantom[]} phantoms
   */
  showAids(lit, phantoms) {
    const changes = [this.objects.fasteners.highlight(lit), this.objects.phantoms.show(phantoms)];
    this.#stale ||= changes.includes(true);
  }

  #bodiesMoved() {
    this.#stage.bodiesMoved();
    this.#stale = true;
  }

  #resize() {
    const [width, height] = [Math.max(1, this.canvas.clientWidth), Math.max(1, this.canvas.clientHeight)];
    this.rig.resize(width, height);
  }

  /** @param {number} now in ms */
  #frame(now) {
    if (this.#lent) {
      this.#requested = false;
      return;
    }
    const more = this.animate();
    this.#requested = false;
    if (this.objects.refresh()) {
      this.#bodiesMoved();
    }
    if (this.#stale && this.shown) {
      this.#timeFrame(now);
      this.#draw(this.#slowFrames < SLOW_RUN);
    }
    if (more) {
      this.wake();
    }
  }

  /** @param {number} now in ms */
  #timeFrame(now) {
    const interval = now - this.#lastFrame;
    if (this.#slowFrames < SLOW_RUN && interval < STILL) {
      this.#slowFrames = interval > SLOW_FRAME ? this.#slowFrames + 1 : 0;
    }
    this.#lastFrame = now;
  }

  /** @param {boolean} fine */
  #draw(fine) {
    const { x: width, y: height } = this.rig.size;
    const pixelRatio = this.#inSoftware && !fine ? DRAFT_PIXEL_RATIO : devicePixelRatio;
    if (this.#drawnAt !== String([width, height, pixelRatio])) {
      this.#drawnAt = String([width, height, pixelRatio]);
      this.#stage.resize(width, height, pixelRatio);
    }
    this.objects.cables.forEach((cable) => cable.keepVisible((point) => this.rig.pixelSize(point)));
    this.#stage.draw(this.rig.distance, fine);
    this.#stale = false;
    this.frames++;
    clearTimeout(this.#finishing);
    this.#finishing = fine ? 0 : setTimeout(() => this.#finish(), STILL);
  }

  #finish() {
    if (this.#requested) {
      this.#finishing = setTimeout(() => this.#finish(), STILL);
    } else {
      this.objects.refresh();
      this.#draw(true);
    }
  }
}
