import {
  CapsuleGeometry,
  ConeGeometry,
  CylinderGeometry,
  Group,
  Mesh,
  MeshBasicMaterial,
  SphereGeometry,
  TorusGeometry,
  Vector3,
} from "three";
import { materialFor } from "../viewer/materials.js";
import { HandShape } from "./hand-shape.js";
import { NOSE } from "./inputs.js";
import { ACCENT, ORDER } from "./look.js";
import { place, pointOn } from "./poses.js";

/** A ray that meets nothing is drawn this long, in real m. */
const IDLE_RAY = 0.35;

/** A ray's radius at the hand, in real m, and its end's as an angle in radians. */
const RAY_RADIUS = 0.0011;
const SPOT_ANGLE = 0.005;

const AHEAD = new Vector3(0, 0, -1);

/** Draws one of this person's hands, as a controller or as fingers, with its ray. It lives in the real room. */
export class OwnHand {
  object = new Group();
  #trim = materialFor("paint", ACCENT);
  #fingers = new HandShape(materialFor("rubber", "#8fa0b8"));
  #handle = new Group();
  #head = new Group();
  #light = new MeshBasicMaterial({ toneMapped: false, depthWrite: false });
  #ray = new Mesh(new CylinderGeometry(1, 1, 1, 6, 1, true).translate(0, 0.5, 0).rotateX(-Math.PI / 2), this.#light);
  #spot = new Mesh(new SphereGeometry(1, 12, 8), this.#light);

  constructor() {
    const shell = materialFor("plastic", "#e3e7ec");
    const dark = materialFor("rubber", "#2b3038");
    this.#handle.add(
      new Mesh(new CapsuleGeometry(0.015, 0.06, 6, 16).rotateX(Math.PI / 2).translate(0, -0.006, 0.021), shell),
    );
    this.#head.add(
      new Mesh(
        new SphereGeometry(0.028, 24, 8, 0, 2 * Math.PI, Math.PI / 2, Math.PI / 2)
          .scale(1, 0.8, 1)
          .translate(0, 0.006, 0.026),
        shell,
      ),
      new Mesh(new CylinderGeometry(0.027, 0.027, 0.003, 24).translate(0, 0.006, 0.026), dark),
      new Mesh(new TorusGeometry(0.0275, 0.0022, 8, 32).rotateX(Math.PI / 2).translate(0, 0.006, 0.026), this.#trim),
      new Mesh(new CylinderGeometry(0.0075, 0.004, 0.009, 16).translate(0, 0.012, 0.017), shell),
      new Mesh(new CylinderGeometry(0.004, 0.004, 0.004, 12).translate(-0.008, 0.008, 0.037), shell),
      new Mesh(new CylinderGeometry(0.004, 0.004, 0.004, 12).translate(0.008, 0.008, 0.037), shell),
      new Mesh(new ConeGeometry(0.006, 0.034, 16).rotateX(-Math.PI / 2).translate(0, 0, NOSE.z + 0.017), this.#trim),
    );
    this.object.add(this.#fingers.object, this.#handle, this.#head, this.#ray, this.#spot);
    this.object.traverse((drawn) => {
      if (drawn instanceof Mesh) {
        // Only what counts as transparent is drawn after the panel, which a finger must be able to cover.
        drawn.material.transparent = true;
        drawn.renderOrder = drawn.material === this.#light ? ORDER.ray : ORDER.hand;
      }
    });
  }

  /**
   * @param {import("./inputs.js").Reading | undefined} reading
   * @param {import("./model.js").HandState} state
   * @param {Vector3 | undefined} end the point that it holds or aims at
   * @param {number} panel how far along its ray the panel is
   * @param {string | undefined} color this person's
   */
  show(reading, state, end, panel, color) {
    this.object.visible = reading !== undefined && reading.report.kind !== "tap";
    if (!reading) {
      return;
    }
    const { report, fingers } = reading;
    this.#trim.color.set(color ?? ACCENT);
    this.#fingers.object.visible = fingers !== undefined;
    this.#handle.visible = this.#head.visible = !fingers;
    if (fingers) {
      this.#fingers.show(fingers);
    }
    place(this.#handle, report.fist);
    place(this.#head, report.pointer);

    const met = state.onPanel ? pointOn(report.pointer, new Vector3(0, 0, -panel)) : end;
    const start = pointOn(report.pointer, NOSE);
    const way = (met ?? pointOn(report.pointer, new Vector3(0, 0, -IDLE_RAY))).clone().sub(start);
    const active = state.onPanel || state.pick?.grabbable;
    this.#light.color.set(active ? ACCENT : "#8d99a9");
    this.#light.opacity = active ? 0.9 : 0.5;
    this.#ray.visible = !state.near && !state.arc;
    this.#ray.position.copy(start);
    this.#ray.scale.set(RAY_RADIUS, RAY_RADIUS, way.length());
    this.#spot.visible = this.#ray.visible && met !== undefined;
    this.#spot.position.copy(start).add(way);
    this.#spot.scale.setScalar(2 * RAY_RADIUS + SPOT_ANGLE * way.length());
    this.#ray.quaternion.setFromUnitVectors(AHEAD, way.normalize());
  }
}
