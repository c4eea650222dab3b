import {
  BackSide,
  BoxGeometry,
  BufferAttribute,
  Color,
  CylinderGeometry,
  Group,
  MathUtils,
  Mesh,
  MeshBasicMaterial,
  Sphere,
  SphereGeometry,
} from "three";
import { isDark } from "../ui/theme.js";
import { Floor } from "../viewer/floor.js";
import { materialFor } from "../viewer/materials.js";
import { ORDER } from "./look.js";

/** The colours of the ground, the horizon and the zenith, and of the table. */
const LIGHT = { ground: "#c5ccd6", horizon: "#eef2f6", zenith: "#bfcddf", table: "#f1f3f6" };
const DARK = { ground: "#15181d", horizon: "#343c48", zenith: "#14171d", table: "#3d4551" };

/** The sky's radius, and that of the floor where it is at its plainest, in real m. */
const SKY = 100;
const FLOOR = 3.1;

/** The table in real m: its margin round the model, its thickness, and its leg's radius. */
const TABLE = { margin: 0.04, top: 0.025, leg: 0.035 };

/** What stands round the scene in VR, where there is no page behind it: a sky, a floor, and a table for the model. */
export class Surroundings {
  object = new Group();
  #floor = new Floor();
  #sky;
  #top;
  #leg;

  constructor() {
    const colors = isDark() ? DARK : LIGHT;
    const material = new MeshBasicMaterial({
      vertexColors: true,
      side: BackSide,
      depthWrite: false,
      toneMapped: false,
    });
    this.#sky = Object.assign(new Mesh(skyGeometry(colors), material), { renderOrder: ORDER.sky });
    const slab = new BoxGeometry().translate(0, 0, -0.5);
    const post = new CylinderGeometry(1, 1, 1, 24).rotateX(Math.PI / 2).translate(0, 0, -0.5);
    this.#top = Object.assign(new Mesh(slab, materialFor("plastic", colors.table)), { receiveShadow: true });
    this.#leg = new Mesh(post, materialFor("metal"));
    this.object.add(this.#sky, this.#floor.object, this.#top, this.#leg);
  }

  /**
   * @param {import("./model.js").Standing} standing
   * @param {import("three").Vector3} eye in the scene
   */
  place({ scale, floor, table }, eye) {
    this.#sky.position.copy(eye);
    this.#sky.scale.setScalar(SKY * scale);
    this.#floor.place(new Sphere(eye, FLOOR * scale), floor);
    this.#top.visible = this.#leg.visible = table !== undefined;
    if (table) {
      const [width, depth] = table.size.map((side) => side + 2 * TABLE.margin * scale);
      // A millimetre below the model, lest the two flicker.
      this.#top.position.fromArray(table.centre).z -= 0.001 * scale;
      this.#top.scale.set(width, depth, TABLE.top * scale);
      this.#leg.position.copy(this.#top.position).z -= TABLE.top * scale;
      this.#leg.scale.set(TABLE.leg * scale, TABLE.leg * scale, this.#leg.position.z - floor);
    }
  }
}

/** @param {typeof LIGHT} colors */
function skyGeometry({ ground, horizon, zenith }) {
  const geometry = new SphereGeometry(1, 16, 48).rotateX(Math.PI / 2);
  const { position } = geometry.attributes;
  const colors = new Float32Array(3 * position.count);
  for (let vertex = 0; vertex < position.count; vertex++) {
    const height = position.getZ(vertex);
    const share = height < 0 ? MathUtils.smoothstep(-height, 0, 0.2) : MathUtils.smoothstep(height, 0, 0.8);
    new Color(horizon).lerp(new Color(height < 0 ? ground : zenith), share).toArray(colors, 3 * vertex);
  }
  return geometry.setAttribute("color", new BufferAttribute(colors, 3));
}
