import { LatheGeometry, Mesh, SphereGeometry, Vector2, Vector3 } from "three";
import { materialFor } from "./materials.js";

/** A clamp's outline from its axis outward, in cable radii: a sleeve with a rib at each end. */
const CLAMP = [
  [0, -1.7],
  [1.5, -1.7],
  [1.62, -1.58],
  [1.62, -0.95],
  [1.4, -0.8],
  [1.4, 0.8],
  [1.62, 0.95],
  [1.62, 1.58],
  [1.5, 1.7],
  [0, 1.7],
];

/** A pin is a bead of this many cable radii, since it lets the cable turn any way. */
const BEAD = 1.7;

const AXIS = new Vector3(0, 1, 0);

/** Draws a hold as a small fitting on its cable. */
export class HoldObject {
  /**
   * @param {import("./view.js").HoldView} view
   * @param {number} cableRadius
   */
  constructor(view, cableRadius) {
    // Each corner comes twice, which keeps it sharp.
    const outline = CLAMP.flatMap(([x, y]) => [new Vector2(x, y), new Vector2(x, y)]);
    const geometry = view.kind === "clamp" ? new LatheGeometry(outline, 24) : new SphereGeometry(BEAD, 24, 12);
    const fitting = new Mesh(geometry, materialFor("metal", "#b4bac4"));
    /** @type {import("three").Object3D} */
    this.object = Object.assign(fitting, { castShadow: true, receiveShadow: true });
    this.object.scale.setScalar(cableRadius);
    this.place(view);
  }

  /**
   * Says whether that moved it.
   *
   * @param {{position: import("./core.js").Triple, direction: import("./core.js").Triple}} state
   */
  place(state) {
    const { position, quaternion } = this.object;
    const [wasAt, wasTurned] = [position.clone(), quaternion.clone()];
    position.fromArray(state.position);
    quaternion.setFromUnitVectors(AXIS, new Vector3(...state.direction).normalize());
    return !position.equals(wasAt) || !quaternion.equals(wasTurned);
  }
}
