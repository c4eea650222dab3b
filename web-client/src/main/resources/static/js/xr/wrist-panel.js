import {
  AlwaysDepth,
  CanvasTexture,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  PlaneGeometry,
  Quaternion,
  SRGBColorSpace,
  Vector3,
} from "three";
import { newPen, ORDER } from "./look.js";
import { HEIGHT, paintCard, WIDTH } from "./panel-painter.js";
import { pointOn } from "./poses.js";

/** The panel's width in the real room, in m; its type is then 8 mm high, or 1° at the wrist. */
const REAL_WIDTH = 0.22;
const PIXEL = REAL_WIDTH / WIDTH;

/** The wrist in a fist's coordinates, and the panel's foot from there in the level view's, in m: outside the hand's work. */
const WRIST = new Vector3(0, 0.06, 0);
const FROM_WRIST = { controller: new Vector3(-0.09, 0.05, -0.02), fingers: new Vector3(-0.135, 0.035, -0.02) };

/** With no left hand the panel floats here in the level view's coordinates, until it is further off than `LEFT_BEHIND`, in m. */
const FROM_HEAD = new Vector3(-0.22, -0.36, -0.45);
const LEFT_BEHIND = 1;

/** It is painted at most this often, in s: figures that change faster cannot be read. */
const PERIOD = 0.12;

/** A fingertip presses when it passes the panel from between these distances in front of it, in m. */
const POKE = { clear: 0.012, far: 0.08 };

/** What a press feels like. */
const CLICK = { strength: 0.3, seconds: 0.015 };

const UP = new Vector3(0, 1, 0);

/** @typedef {import("./inputs.js").Reading} Reading */
/** @typedef {import("./panel-painter.js").Area} Area */

/** A card that stands on the left wrist and faces the eyes. The other hand works it, by its ray or by touch. */
export class WristPanel {
  /** @type {import("./panel-painter.js").Card | undefined} what it shows */
  card;
  /** @type {Area[]} */
  areas = [];
  #pen = newPen();
  #texture;
  #top = HEIGHT;
  #worn = false;
  #placed = false;
  #painted = "";
  #paintedAt = -Infinity;
  /** For each hand: where its ray meets the panel, the button that it is over, and whether a touch would press. */
  #hands = [0, 1].map(() => ({ met: /** @type {Vector3 | undefined} */ (undefined), over: "", poised: false }));

  constructor() {
    Object.assign(this.#pen.canvas, { width: WIDTH, height: HEIGHT });
    this.#texture = Object.assign(new CanvasTexture(this.#pen.canvas), { colorSpace: SRGBColorSpace, anisotropy: 4 });
    // Over the scene, which a wrist often dips into.
    const look = { transparent: true, alphaTest: 0.1, depthFunc: AlwaysDepth, toneMapped: false };
    const plane = new PlaneGeometry(REAL_WIDTH, PIXEL * HEIGHT).translate(0, (PIXEL * HEIGHT) / 2, 0);
    this.object = new Mesh(plane, new MeshBasicMaterial({ map: this.#texture, ...look }));
    this.object.renderOrder = ORDER.panel;
  }

  /**
   * @param {import("./model.js").Placed} head
   * @param {Reading | undefined} left
   */
  follow(head, left) {
    const eye = new Vector3(...head.position);
    const right = new Vector3(1, 0, 0).applyQuaternion(new Quaternion(...head.rotation));
    const level = new Quaternion().setFromAxisAngle(UP, Math.atan2(-right.z, right.x));
    const { position, quaternion } = this.object;
    this.#worn = left !== undefined && left.report.kind !== "tap";
    if (left && this.#worn) {
      position
        .copy(left.fingers ? FROM_WRIST.fingers : FROM_WRIST.controller)
        .applyQuaternion(level)
        .add(pointOn(left.report.fist, WRIST));
    } else if (!this.#placed || position.distanceTo(eye) > LEFT_BEHIND) {
      position.copy(FROM_HEAD).applyQuaternion(level).add(eye);
    }
    this.#placed = true;
    // Halfway to ahead, so that it stays upright to the eye even straight below it.
    const up = new Vector3(0, 1, -0.3).applyQuaternion(level);
    const middle = position.clone().addScaledVector(UP, REAL_WIDTH / 3);
    quaternion.setFromRotationMatrix(new Matrix4().lookAt(eye, middle, up));
    this.object.updateMatrix();
  }

  /**
   * How far along a hand's ray the panel is; infinite if the ray misses.
   *
   * @param {number} hand
   * @param {Reading} reading
   */
  aim(hand, { report: { pointer } }) {
    const from = this.#own(new Vector3(...pointer.position));
    const way = this.#own(pointOn(pointer, new Vector3(0, 0, -1))).sub(from);
    const distance = -from.z / way.z;
    const met = from.addScaledVector(way, distance);
    const hits = way.z < 0 && distance > 0 && this.#covers(met) && !this.#isWornBy(hand);
    this.#hands[hand].met = hits ? met : undefined;
    return hits ? distance : Infinity;
  }

  /**
   * Presses what a hand has clicked or touched, and gives the pulse for that.
   *
   * @param {number} hand
   * @param {Reading | undefined} reading
   * @param {import("./model.js").HandState} state
   */
  work(hand, reading, { onPanel, clicked, held }) {
    const own = this.#hands[hand];
    const tip = reading && !held && !this.#isWornBy(hand) ? this.#own(reading.fingertip) : undefined;
    const close = tip !== undefined && this.#covers(tip) && Math.abs(tip.z) < POKE.far;
    const poked = close && own.poised && tip.z <= 0;
    own.poised = close && (tip.z > POKE.clear || (own.poised && !poked));
    const area = this.#areaAt(close && !clicked && (poked || !onPanel) ? tip : onPanel ? own.met : undefined);
    if (own.over !== (area?.label ?? "") || poked || clicked) {
      this.#paintedAt = -Infinity;
    }
    own.over = area?.label ?? "";
    if (!area || !(poked || clicked)) {
      return undefined;
    }
    area.press();
    return CLICK;
  }

  /**
   * @param {() => import("./panel-painter.js").Card} describe
   * @param {number} now in s
   */
  show(describe, now) {
    if (now - this.#paintedAt < PERIOD) {
      return;
    }
    this.#paintedAt = now;
    this.card = describe();
    const hovered = this.#hands.map(({ over }) => over);
    const wanted = JSON.stringify([this.card, hovered]);
    if (wanted !== this.#painted) {
      this.#painted = wanted;
      ({ top: this.#top, areas: this.areas } = paintCard(this.#pen, this.card, hovered));
      this.#texture.needsUpdate = true;
    }
  }

  /**
   * The middle of an area, in the real room.
   *
   * @param {Area} area
   */
  centreOf({ x, y, width, height }) {
    const own = new Vector3(x + width / 2 - WIDTH / 2, HEIGHT - y - height / 2, 0);
    return own.multiplyScalar(PIXEL).applyMatrix4(this.object.matrix);
  }

  /** @param {number} hand */
  #isWornBy(hand) {
    return hand === 0 && this.#worn;
  }

  /** @param {Vector3} real */
  #own(real) {
    return real.clone().sub(this.object.position).applyQuaternion(this.object.quaternion.clone().invert());
  }

  /** @param {Vector3} own */
  #covers({ x, y }) {
    return Math.abs(x) <= REAL_WIDTH / 2 && y >= 0 && y <= PIXEL * (HEIGHT - this.#top);
  }

  /** @param {Vector3 | undefined} own */
  #areaAt(own) {
    const [across, down] = own ? [WIDTH / 2 + own.x / PIXEL, HEIGHT - own.y / PIXEL] : [NaN, NaN];
    return this.areas.find(
      ({ x, y, width, height }) => across >= x && across < x + width && down >= y && down < y + height,
    );
  }
}
