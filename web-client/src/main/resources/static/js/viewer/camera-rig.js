import { MathUtils, PerspectiveCamera, Quaternion, Sphere, Vector2, Vector3 } from "three";

/** From top to bottom, in degrees: narrow enough that CAD does not look distorted. */
const FIELD_OF_VIEW = 32;

/** The first view, in radians: from the front right, and from high enough to see what lies on what. */
const START = { azimuth: 0.35, elevation: 0.75 };

/** Just short of straight up or down, so that z stays up. */
const STEEPEST = Math.PI / 2 - 0.001;

/** The eye stays between these multiples of the scene's radius from what it zooms to. */
const NEAREST = 0.002;
const FARTHEST = 40;

const UP = new Vector3(0, 0, 1);
const X = new Vector3(1, 0, 0);

/** @typedef {{x: number, y: number}} Pixel CSS pixels from the top left of the view */
/** @typedef {{left: number, top: number, right: number, bottom: number}} Margins in CSS pixels */

/** A camera on a turntable with z up, and the conversions between its pixels and the world. */
export class CameraRig {
  camera = new PerspectiveCamera(FIELD_OF_VIEW);
  size = new Vector2(1, 1);
  /** How far ahead what is looked at lies, in m. */
  distance = 1;
  /** All that there is to see. */
  world = new Sphere(new Vector3(), 1);
  #azimuth = START.azimuth;
  #elevation = START.elevation;
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
  }

  get eye() {
    return this.camera.position;
  }

  get forward() {
    return this.direction(0, 0, -1);
  }

  get focus() {
    return this.forward.multiplyScalar(this.distance).add(this.eye);
  }

  /**
   * A direction given in the view's axes, in the world's.
   *
   * @param {number} right
   * @param {number} up
   * @param {number} back
   */
  direction(right, up, back) {
    return new Vector3(right, up, back).applyQuaternion(this.camera.quaternion);
  }

  /** The angle that one pixel covers, in radians. */
  get pixelAngle() {
    return (2 * Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2))) / this.size.y;
  }

  /**
   * How many metres a pixel covers at a point.
   *
   * @param {Vector3} point
   */
  pixelSize(point) {
    return this.pixelAngle * this.#depthOf(point);
  }

  /**
   * The unit direction from the eye through a pixel.
   *
   * @param {Pixel} pixel
   */
  through({ x, y }) {
    const { pixelAngle, size } = this;
    return this.direction((x - size.x / 2) * pixelAngle, (size.y / 2 - y) * pixelAngle, -1).normalize();
  }

  /**
   * @param {import("./core.js").Triple} point
   * @returns {Pixel | null} null behind the eye
   */
  project(point) {
    const seen = new Vector3(...point).applyMatrix4(this.camera.matrixWorldInverse);
    const scale = 1 / (-seen.z * this.pixelAngle);
    return seen.z < 0 ? { x: this.size.x / 2 + seen.x * scale, y: this.size.y / 2 - seen.y * scale } : null;
  }

  /**
   * @param {number} width in CSS pixels
   * @param {number} height
   */
  resize(width, height) {
    this.size.set(width, height);
    this.#update();
  }

  /**
   * Goes round a point, which stays where it is on the screen.
   *
   * @param {Vector3} pivot
   * @param {number} azimuth in radians
   * @param {number} elevation
   */
  orbit(pivot, azimuth, elevation) {
    const offset = this.eye.clone().sub(pivot).applyQuaternion(this.camera.quaternion.clone().invert());
    this.#azimuth += azimuth;
    this.#elevation = MathUtils.clamp(this.#elevation + elevation, -STEEPEST, STEEPEST);
    this.#aim();
    this.eye.copy(offset.applyQuaternion(this.camera.quaternion).add(pivot));
    this.#update();
  }

  /**
   * Slides the view so that a point moves by so many pixels.
   *
   * @param {Vector3} anchor
   * @param {number} right
   * @param {number} down
   */
  pan(anchor, right, down) {
    this.eye.addScaledVector(this.direction(-right, down, 0), this.pixelSize(anchor));
    this.#update();
  }

  /**
   * Multiplies the distance to a point, which stays where it is on the screen.
   *
   * @param {Vector3} anchor
   * @param {number} factor
   */
  zoom(anchor, factor) {
    const now = this.eye.distanceTo(anchor);
    const { radius } = this.world;
    const wanted = MathUtils.clamp(now * factor, Math.min(now, NEAREST * radius), Math.max(now, FARTHEST * radius));
    this.eye.lerp(anchor, 1 - wanted / now);
    this.distance = this.#depthOf(anchor);
    this.#update();
  }

  /**
   * Keeping its direction, comes as close as still shows all the points inside the margins.
   *
   * @param {Vector3[]} points
   * @param {Margins} margins
   */
  fit(points, margins) {
    this.#aim();
    const toView = this.camera.quaternion.clone().invert();
    const seen = points.map((point) => point.clone().applyQuaternion(toView));
    const across = this.#wedge(seen, "x", margins.left, margins.right);
    const upward = this.#wedge(seen, "y", margins.bottom, margins.top);
    const back = Math.max(across.back, upward.back);
    this.eye.copy(this.direction(across.middle(back), upward.middle(back), back));
    this.distance = back - seen.reduce((sum, point) => sum + point.z, 0) / seen.length;
    this.#update();
  }

  /**
   * Along one axis of the screen: how far back the eye must be for all points to lie between the two margins, and where
   * along that axis it then has them in the middle.
   *
   * @param {Vector3[]} seen points in the view's axes
   * @param {"x" | "y"} axis
   * @param {number} lowMargin
   * @param {number} highMargin
   */
  #wedge(seen, axis, lowMargin, highMargin) {
    const half = this.size[axis] / 2;
    const squeeze = Math.min(1, half / (lowMargin + highMargin));
    const lowSlope = (squeeze * lowMargin - half) * this.pixelAngle;
    const highSlope = (half - squeeze * highMargin) * this.pixelAngle;
    const low = seen.reduce((least, point) => Math.min(least, point[axis] + lowSlope * point.z), Infinity);
    const high = seen.reduce((most, point) => Math.max(most, point[axis] + highSlope * point.z), -Infinity);
    return {
      back: (high - low) / (highSlope - lowSlope),
      middle: (/** @type {number} */ back) => (low + high - (lowSlope + highSlope) * back) / 2,
    };
  }

  /** @param {Vector3} point */
  #depthOf(point) {
    return point.clone().sub(this.eye).dot(this.forward);
  }

  #aim() {
    const tilt = new Quaternion().setFromAxisAngle(X, Math.PI / 2 - this.#elevation);
    this.camera.quaternion.setFromAxisAngle(UP, this.#azimuth).multiply(tilt);
  }

  #update() {
    const { camera, world } = this;
    camera.aspect = this.size.x / this.size.y;
    // Far enough for the floor; near enough for a close-up, without wasting the depth buffer's 24 bits.
    camera.far = this.eye.distanceTo(world.center) + 5 * world.radius;
    camera.near = Math.max(this.distance / 30, camera.far / 1e5);
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    this.#changed();
  }
}
