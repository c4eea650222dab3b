import { CapsuleGeometry, Group, Mesh, SphereGeometry, Vector3 } from "three";
import { RoundedBoxGeometry } from "three/addons/geometries/RoundedBoxGeometry.js";
import { dispose, materialFor } from "../viewer/materials.js";
import { fingersOf, HandShape } from "./hand-shape.js";
import { place } from "./poses.js";
import { Signs } from "./signs.js";

/** A head within this of the eye, in its own metres, is not drawn: two people may stand in one place. */
const TOO_NEAR = 0.4;

/** The middle of the skull in a head's coordinates, and how far above it the name and below it the shoulders are, in m. */
const SKULL = new Vector3(0, 0.01, 0.075);
const NAME_HEIGHT = 0.14;
const NECK = 0.24;

const UP = new Vector3(0, 0, 1);

/** Draws the other people who are in headsets, on a screen and in a headset alike. */
export class Avatars {
  object = new Group();
  /** @type {(import("./model.js").Avatar & {name: string, color: string})[]} */
  shown = [];
  /** @type {Map<number, Figure>} by person */
  #figures = new Map();
  #names = new Signs();

  constructor() {
    this.object.add(this.#names.object);
  }

  /**
   * Says whether that changes the picture from a fixed eye.
   *
   * @param {import("./model.js").Avatar[]} avatars
   * @param {import("../room/model.js").Person[]} people
   * @param {import("./signs.js").Sight} sight
   */
  show(avatars, people, sight) {
    const before = this.shown;
    this.shown = avatars.flatMap((avatar) => {
      const person = people.find(({ id }) => id === avatar.person);
      return person ? [{ ...avatar, name: person.name, color: person.color }] : [];
    });
    for (const [id, figure] of this.#figures) {
      if (!this.shown.some(({ person }) => person === id)) {
        dispose(figure.object.removeFromParent());
        this.#figures.delete(id);
      }
    }
    this.#names.show(sight, () => this.shown.forEach((avatar) => this.#place(avatar, sight.eye)));
    return JSON.stringify(before) !== JSON.stringify(this.shown);
  }

  /**
   * @param {Avatars["shown"][number]} avatar
   * @param {Vector3} eye
   */
  #place(avatar, eye) {
    const figure = this.#figures.get(avatar.person) ?? new Figure();
    if (!figure.object.parent) {
      this.#figures.set(avatar.person, figure);
      this.object.add(figure.object);
    }
    const skull = figure.place(avatar, eye);
    if (skull) {
      this.#names.label(skull.addScaledVector(UP, NAME_HEIGHT * avatar.scale).toArray(), avatar.name, avatar.color, 0.6);
    }
  }
}

/** A head in a headset over a pair of shoulders, and two hands, in a person's colour. */
class Figure {
  object = new Group();
  #skin = materialFor("plastic");
  #head = new Group();
  #shoulders = new Mesh(new CapsuleGeometry(0.075, 0.22, 8, 20).rotateZ(Math.PI / 2).scale(1, 0.95, 0.85), this.#skin);
  #hands = [new HandShape(this.#skin), new HandShape(this.#skin)];

  constructor() {
    const shell = materialFor("plastic", "#eef1f5");
    this.#head.add(
      new Mesh(new SphereGeometry(0.1, 28, 20).scale(0.84, 1.1, 0.98).translate(SKULL.x, SKULL.y, SKULL.z), this.#skin),
      new Mesh(new RoundedBoxGeometry(0.172, 0.088, 0.095, 4, 0.03).translate(0, 0.004, -0.008), shell),
      new Mesh(
        new RoundedBoxGeometry(0.152, 0.068, 0.05, 4, 0.024).translate(0, 0.004, -0.036),
        materialFor("paint", "#1b212a"),
      ),
      new Mesh(
        new SphereGeometry(0.104, 28, 2, 0, 2 * Math.PI, 1.42, 0.3).scale(0.84, 1, 0.98).translate(0, 0.01, SKULL.z),
        shell,
      ),
    );
    this.object.add(this.#head, this.#shoulders, ...this.#hands.map(({ object }) => object));
  }

  /**
   * Gives the middle of the skull, unless that is too near the eye to be drawn.
   *
   * @param {Avatars["shown"][number]} avatar
   * @param {Vector3} eye
   */
  place({ scale, color, hands, ...head }, eye) {
    this.#skin.color.set(color);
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
    this.#shoulders.quaternion.setFromAxisAngle(UP, Math.atan2(right.y, right.x));
    this.#shoulders.position.set(0, -0.05, -NECK).multiplyScalar(scale).applyQuaternion(this.#shoulders.quaternion).add(skull);
    this.#shoulders.scale.setScalar(scale);
    this.#head.visible = this.#shoulders.visible = skull.distanceTo(eye) > TOO_NEAR * scale;
    return this.#head.visible ? skull : undefined;
  }
}

