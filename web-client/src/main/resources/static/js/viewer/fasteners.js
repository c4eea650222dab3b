import { Group } from "three";
import { ClipObject } from "./clip.js";
import { dispose } from "./materials.js";
import { TieObject } from "./tie.js";

/** @typedef {import("./view.js").Fastener} Fastener */

/** The connectors, clips and ties of a scene as they are drawn. A connector has nothing to draw but its parts. */
export class FastenerObjects {
  object = new Group();
  /** @type {Map<string, Fastener>} */
  states = new Map();
  /** @type {Map<string, ClipObject | TieObject>} */
  #drawn = new Map();
  /** @type {Set<string>} */
  #lit = new Set();
  #model;

  /**
   * @param {import("./view.js").FastenerView[]} views
   * @param {import("./core.js").SceneModel} model which must know the parts and cables already
   */
  constructor(views, model) {
    this.#model = model;
    /** Those of the scene; ties that people add have no view. */
    this.views = new Map(views.map((view) => [view.id, view]));
    for (const view of views) {
      const { id, kind, position, rotation, radius, snap } = view;
      model.expectFastener(id);
      if (snap) {
        model.addSnap(id, snap.piece ?? "", rotation, snap.direction, snap.reach);
      }
      if (kind === "clip") {
        this.#add(id, new ClipObject(view, model.footing(position, rotation, radius, snap?.part ?? "")));
      }
    }
    this.place(views, []);
  }

  /**
   * Says whether that changes the picture, which a new force alone does not.
   *
   * @param {Fastener[]} changed
   * @param {string[]} gone
   */
  place(changed, gone) {
    const looks = (/** @type {Fastener | undefined} */ state) =>
      String([state?.closed, state?.position, state?.rotation, state?.bodies]);
    const moved = changed.filter((state) => looks(state) !== looks(this.states.get(state.id)));
    changed.forEach((state) => this.states.set(state.id, state));
    for (const state of moved) {
      if (state.kind === "tie" && !this.#drawn.has(state.id)) {
        this.#add(state.id, new TieObject(state, this.views.get(state.id)?.color, this.#model));
      }
      this.#drawn.get(state.id)?.place(state);
    }
    gone.forEach((id) => this.#remove(id));
    return moved.length + gone.length > 0;
  }

  /** @param {Set<string>} moved the ids of the cables that have, round which the ties must be laid anew */
  refresh(moved) {
    for (const state of this.states.values()) {
      if (state.kind === "tie" && state.bodies.some((cable) => moved.has(cable))) {
        this.#drawn.get(state.id)?.place(state);
      }
    }
  }

  /**
   * Lights up these and no others, and says whether that changes the picture.
   *
   * @param {Set<string>} ids
   */
  highlight(ids) {
    const changed = [...ids, ...this.#lit].filter((id) => ids.has(id) !== this.#lit.has(id) && this.#drawn.has(id));
    changed.forEach((id) => this.#drawn.get(id)?.highlight(ids.has(id)));
    this.#lit = ids;
    return changed.length > 0;
  }

  /**
   * @param {string} id
   * @param {ClipObject | TieObject} drawn
   */
  #add(id, drawn) {
    this.#drawn.set(id, drawn);
    this.object.add(drawn.object);
  }

  /** @param {string} id */
  #remove(id) {
    const drawn = this.#drawn.get(id);
    if (drawn) {
      dispose(drawn.object.removeFromParent());
    }
    this.#drawn.delete(id);
    this.states.delete(id);
  }
}
