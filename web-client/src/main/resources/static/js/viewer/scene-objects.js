import { Box3, Group, Vector3 } from "three";
import { CableObject, hasForces } from "./cable.js";
import { loadCore } from "./core.js";
import { FastenerObjects } from "./fasteners.js";
import { HoldObject } from "./hold.js";
import { dispose } from "./materials.js";
import { cornersOf, loadParts } from "./part.js";
import { Phantoms } from "./phantoms.js";
import { Sleeves } from "./sleeves.js";

/** What lies further from the cables than this many times their extent is a backdrop, such as a hall's floor. */
const SURROUNDINGS = 1.5;

/** Clips and sockets are small, so where there are any, the view shows only this much round the work. */
const CLOSE_SURROUNDINGS = 0.05;

/** A cable that is this many times the scene's size away has fallen off it, and the view does not follow. */
const LOST = 3;

/** Everything of a scene that is drawn, with its Java model. */
export class SceneObjects {
  group = new Group();
  #sleeves;
  #home;

  /** @param {import("./view.js").SceneView} view */
  static async load(view) {
    const model = (await loadCore()).newScene();
    return new SceneObjects(view, model, await loadParts(view.parts, model));
  }

  /**
   * @param {import("./view.js").SceneView} view
   * @param {import("./core.js").SceneModel} model
   * @param {Map<string, import("./part.js").PartObject>} parts
   */
  constructor(view, model, parts) {
    this.model = model;
    this.parts = parts;
    const total = view.cables.reduce((sum, cable) => sum + cable.length, 0);
    this.cables = new Map(
      view.cables.map((cable, index) => [cable.id, new CableObject(cable, index, model, cable.length / total)]),
    );
    this.holds = new Map(view.holds.map((hold) => [hold.id, new HoldObject(hold, model.outerRadius(hold.cable))]));
    this.#sleeves = new Sleeves(view, model);
    this.fasteners = new FastenerObjects(view.fasteners, model);
    this.phantoms = new Phantoms(parts);
    const fittings = [...this.holds.values(), this.#sleeves, this.fasteners, this.phantoms];
    for (const { object } of [...parts.values(), ...this.cables.values(), ...fittings]) {
      this.group.add(object);
    }
    this.#home = new Box3().setFromPoints([...parts.values(), ...this.cables.values()].flatMap((b) => b.outline()));
  }

  /** @param {string} id */
  body(id) {
    return this.cables.get(id) ?? this.parts.get(id);
  }

  /**
   * Whether the forces on all of these bodies are computed.
   *
   * @param {string[]} bodies
   */
  forcesKnown(bodies) {
    return bodies.every((id) => {
      const cable = this.cables.get(id);
      return !cable || hasForces(cable.view);
    });
  }

  /** Brings every cable's skin up to date, with what sits on it, and says whether any changed. */
  refresh() {
    const moved = new Set(this.model.refreshSkins());
    if (moved.size > 0) {
      this.#sleeves.refresh(moved);
      this.fasteners.refresh(moved);
    }
    // Last, since any call into Java may move its memory.
    this.cables.forEach((cable, id) => cable.refresh(moved.has(id)));
    return moved.size > 0;
  }

  /** Points that outline the scene as it is now: `all` of it, and the `subject`, which is the cables and their setting. */
  outline() {
    const home = this.#home.isEmpty() ? new Box3().expandByPoint(new Vector3()).expandByScalar(0.5) : this.#home;
    const reach = grown(home, LOST);
    const inReach = (/** @type {Vector3} */ point) => reach.containsPoint(point);
    const cables = [...this.cables.values()].flatMap((cable) => cable.outline()).filter(inReach);
    const found = [...this.parts.values()].flatMap((part) => part.outline().filter(inReach)).concat(cables);
    const all = found.length > 0 ? found : cornersOf(home);
    const snaps = [...this.fasteners.states.values()].filter(({ kind }) => kind !== "tie");
    const work = [...this.parts.values()]
      .flatMap((part) => (part.view.movable ? part.outline() : []))
      .concat(snaps.map(({ position }) => new Vector3(...position)))
      .filter(inReach)
      .concat(cables);
    const surroundings = snaps.length > 0 ? CLOSE_SURROUNDINGS : SURROUNDINGS;
    const setting = cables.length > 0 ? grown(new Box3().setFromPoints(work), surroundings) : reach;
    return { all, subject: all.map((point) => setting.clampPoint(point, new Vector3())) };
  }

  dispose() {
    dispose(this.group);
  }
}

/**
 * @param {Box3} box
 * @param {number} diagonals how much to add on each side
 */
function grown(box, diagonals) {
  return box.clone().expandByScalar(diagonals * box.min.distanceTo(box.max));
}
