import { Group } from "three";
import { dispose } from "../viewer/materials.js";
import { Figure } from "./figure.js";
import { Signs } from "./signs.js";

/** How far above the middle of the skull the name is, in the person's own metres. */
const NAME_HEIGHT = 0.14;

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
    this.#names.show(sight, () => this.shown.forEach((avatar) => this.#place(avatar, sight)));
    return JSON.stringify(before) !== JSON.stringify(this.shown);
  }

  /**
   * @param {Avatars["shown"][number]} avatar
   * @param {import("./signs.js").Sight} sight
   */
  #place(avatar, sight) {
    const figure = this.#figures.get(avatar.person) ?? new Figure();
    if (!figure.object.parent) {
      this.#figures.set(avatar.person, figure);
      this.object.add(figure.object);
    }
    const skull = figure.show(avatar, sight);
    if (skull) {
      skull.z += NAME_HEIGHT * avatar.scale;
      this.#names.label(skull.toArray(), avatar.name, avatar.color, 0.6);
    }
  }
}
