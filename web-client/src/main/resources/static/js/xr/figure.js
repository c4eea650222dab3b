import { FrontSide, Group, LatheGeometry, MathUtils, Mesh, SphereGeometry, SplineCurve, Vector2, Vector3 } from "three";
import { RoundedBoxGeometry } from "three/addons/geometries/RoundedBoxGeometry.js";
import { materialFor } from "../viewer/materials.js";
import { fingersOf, HandShape } from "./hand-shape.js";
import { place } from "./poses.js";

/**
 * Between these distances from the eye, in its own metres, a head fades in. Two people in headsets may stand in one
 * place; and a screen's narrow view starts from just behind where they stand.
 */
const FADE = { headset: [0.3, 0.55], screen: [0.2, 2.6] };

/** The middle of the skull in a head's coordinates, and the base of the neck from there in the level body's, in m. */
const SKULL = new Vector3(0, 0.01, 0.075);
const NECK = new Vector3(0, -0.035, -0.135);

/** The outline of a bust from its foot to the neck, as half its width and its height, in m; and its depth by its width. */
const BUST = [
  [0, -0.42],
  [0.1, -0.4],
  [0.14, -0.3],
  [0.185, -0.13],
  [0.17, -0.055],
  [0.08, -0.012],
  [0, 0],
];
const BUST_DEPTH = 0.5;

/** What a hand holds shows through it. */
const GLOVE_OPACITY = 0.65;

const UP = new Vector3(0, 0, 1);

/** Someone in a headset as the others see them: a head over a bust, and two hands, in their colour. */
export class Figure {
  object = new Group();
  #skin = materialFor("plastic");
  #gloves = Object.assign(materialFor("plastic"), { transparent: true, opacity: GLOVE_OPACITY, side: FrontSide });
  #shell = materialFor("plastic", "#eef1f5");
  #glass = materialFor("paint", "#1b212a");
  #head = new Group();
  #bust;
  #hands = [new HandShape(this.#gloves), new HandShape(this.#gloves)];

  constructor() {
    const skull = new SphereGeometry(0.1, 28, 20).scale(0.84, 1.1, 0.98).translate(...SKULL.toArray());
    const strap = new SphereGeometry(0.104, 28, 2, 0, 2 * Math.PI, 1.42, 0.3).scale(0.84, 1, 0.98);
    this.#head.add(
      new Mesh(skull, this.#skin),
      new Mesh(strap.translate(...SKULL.toArray()), this.#shell),
      new Mesh(new RoundedBoxGeometry(0.172, 0.088, 0.095, 4, 0.03).translate(0, 0.004, -0.008), this.#shell),
      new Mesh(new RoundedBoxGeometry(0.152, 0.068, 0.05, 4, 0.024).translate(0, 0.004, -0.036), this.#glass),
    );
    const outline = new SplineCurve(BUST.map((point) => new Vector2(...point))).getPoints(24);
    this.#bust = new Mesh(new LatheGeometry(outline, 32).scale(1, 1, BUST_DEPTH).rotateX(Math.PI / 2), this.#skin);
    this.object.add(this.#head, this.#bust, ...this.#hands.map(({ object }) => object));
  }

  /**
   * Gives the middle of the skull, unless that is too near the eye to be drawn.
   *
   * @param {import("./model.js").Avatar & {color: string}} avatar
   * @param {import("./signs.js").Sight} sight
   */
  show({ scale, color, hands, ...head }, { eye, facing }) {
    this.#skin.color.set(color);
    this.#gloves.color.set(color);
    this.#hands.forEach((shape, side) => {
      const hand = hands.find((one) => one.hand === side);
      shape.object.visible = hand !== undefined;
      if (hand) {
        place(shape.object, hand, scale);
        shape.show(fingersOf(side, hand.closure));
      }
    });
    place(this.#head, head, scale);
    const { position, quaternion } = this.#head;
    const skull = SKULL.clone().multiplyScalar(scale).applyQuaternion(quaternion).add(position);
    const right = new Vector3(1, 0, 0).applyQuaternion(quaternion);
    this.#bust.quaternion.setFromAxisAngle(UP, Math.atan2(right.y, right.x));
    this.#bust.position.copy(NECK).multiplyScalar(scale).applyQuaternion(this.#bust.quaternion).add(skull);
    this.#bust.scale.setScalar(scale);
    const [gone, solid] = facing ? FADE.screen : FADE.headset;
    this.#fade(MathUtils.smoothstep(skull.distanceTo(eye) / scale, gone, solid));
    return this.#head.visible ? skull : undefined;
  }

  /** @param {number} opacity */
  #fade(opacity) {
    for (const material of [this.#skin, this.#shell, this.#glass]) {
      Object.assign(material, { opacity, transparent: true, side: FrontSide });
    }
    for (const piece of [this.#head, this.#bust]) {
      piece.visible = opacity > 0;
      piece.userData.seeThrough = opacity < 1;
    }
  }
}
