import { Box3, Group, Vector3 } from "three";
import { invited, phantoms } from "../room/fastening.js";
import { dispose } from "../viewer/materials.js";
import { Display } from "./display.js";
import { Inputs } from "./inputs.js";
import { markScene } from "./marks.js";
import { OwnHand } from "./own-hand.js";
import { PanelContent } from "./panel-content.js";
import { placed } from "./poses.js";
import { Signs } from "./signs.js";
import { Surroundings } from "./surroundings.js";
import { WristPanel } from "./wrist-panel.js";

/** A line of a label covers this angle, in radians: its letters are about 20 pixels high in today's headsets. */
const LINE_ANGLE = 0.034;

/** One stay in a headset. In each frame the hands are read first, so that what they hold is drawn with them. */
export class Immersion {
  /** What is in the real room, such as the hands, in its coordinates. */
  room = new Group();
  panel = new WristPanel();
  /** @type {import("./model.js").Standing | undefined} as of the last frame */
  standing;
  /** Where the eyes are in the scene. */
  eye = new Vector3();
  signs = new Signs();
  #hands = [new OwnHand(), new OwnHand()];
  #page;
  #session;
  #model;
  #display;
  #inputs;
  #surroundings;
  #augmented;

  /**
   * @param {import("../room/room-page.js").RoomPage} page
   * @param {XRSession} session
   * @param {boolean} augmented whether the real room is in sight
   */
  constructor(page, session, augmented) {
    this.#page = page;
    this.#session = session;
    this.#augmented = augmented;
    this.#model = page.connection.model.headset();
    this.#display = new Display(page.viewer);
    this.#inputs = new Inputs(session);
    this.#surroundings = new Surroundings();
    this.#surroundings.object.visible = !augmented;
    this.content = new PanelContent(page, () => this.end());
    this.room.add(this.panel.object, ...this.#hands.map(({ object }) => object));
    session.addEventListener("visibilitychange", () => session.visibilityState !== "visible" && this.#model.suspend());
  }

  async start() {
    const { viewer, handling } = this.#page;
    handling.release();
    handling.aim(null);
    const { all, subject } = viewer.objects.outline();
    this.#model.enter(corners(all), corners(subject), this.#augmented);
    viewer.scene.add(...this.#objects);
    await this.#display.start(this.#session, (frame, space) => this.#frame(frame, space));
  }

  end() {
    // It is refused only if the session has ended already.
    this.#session.end().catch(() => {});
  }

  /** Gives the page back as it was, once the session has ended. */
  dispose() {
    this.#model.leave();
    this.#objects.forEach((object) => dispose(object.removeFromParent()));
    this.signs.dispose();
    this.#page.viewer.highlight();
    this.#display.stop();
  }

  /** What only the headset shows, for the browser tests; undefined before the first frame. */
  probe() {
    const { standing, panel, room } = this;
    return (
      standing && {
        ...standing,
        eye: this.eye.toArray(),
        surrounded: this.#surroundings.object.visible,
        signs: this.signs.texts,
        card: JSON.stringify(panel.card),
        buttons: Object.fromEntries(panel.areas.map((area) => [area.label, panel.centreOf(area).toArray()])),
        real: (/** @type {import("./model.js").Triple} */ point) => room.worldToLocal(new Vector3(...point)).toArray(),
      }
    );
  }

  get #objects() {
    return [this.room, this.signs.object, this.#surroundings.object];
  }

  /**
   * @param {XRFrame} frame
   * @param {XRReferenceSpace} space
   */
  #frame(frame, space) {
    const viewerPose = frame.getViewerPose(space);
    if (!viewerPose) {
      this.#model.suspend();
      return;
    }
    const now = performance.now() / 1000;
    const head = placed(viewerPose.transform);
    const readings = this.#inputs.read(frame, space);
    this.panel.follow(head, readings[0]);
    const [left, right] = readings.map((reading, hand) =>
      reading ? { ...reading.report, panel: this.panel.aim(hand, reading) } : null,
    );
    const standing = this.#model.frame(head, left, right, now);
    this.standing = standing;
    const moment = this.#page.advance(now);

    this.room.position.fromArray(standing.position);
    this.room.quaternion.fromArray(standing.rotation);
    this.room.scale.setScalar(standing.scale);
    this.room.updateMatrixWorld();
    this.room.localToWorld(this.eye.fromArray(head.position));
    this.#showScene(standing, moment, now);
    this.#showHands(standing, readings, [left, right]);
    const kinds = readings.map((reading) => reading?.report.kind);
    this.panel.show(() => this.content.describe(standing, moment, kinds, now), now);
    this.#display.draw(this.room.matrixWorld, this.eye);
  }

  /**
   * @param {import("./model.js").Standing} standing
   * @param {import("../room/model.js").Moment} moment
   * @param {number} now in s
   */
  #showScene(standing, moment, now) {
    const { viewer, summary, headsets } = this.#page;
    const { objects } = viewer;
    const targets = standing.hands.flatMap(({ pick, held, arc }) => (pick?.grabbable && !held && !arc ? [pick] : []));
    viewer.highlight(...targets.map(({ body }) => body));
    const inviting = [...new Set([null, ...targets].flatMap((target) => invited(objects, moment, target)))];
    const aimedAt = standing.hands.flatMap(({ fastener }) => objects.fasteners.states.get(fastener) ?? []);
    const marked = [...new Set([...inviting, ...aimedAt])];
    viewer.showAids(new Set(marked.map(({ id }) => id)), phantoms(objects, marked, moment.ghosts, summary.people));

    const sight = { eye: this.eye, lineAngle: LINE_ANGLE, scale: standing.scale };
    const avatars = this.#model.avatars(now).all;
    headsets.avatars.show(avatars, summary.people, sight);
    this.signs.show(sight, () =>
      markScene(this.signs, { objects, summary, moment, standing, avatars, inviting, eye: this.eye }),
    );
    this.#surroundings.place(standing, this.eye);
  }

  /**
   * @param {import("./model.js").Standing} standing
   * @param {(import("./inputs.js").Reading | undefined)[]} readings
   * @param {(import("./model.js").Report | null)[]} reports
   */
  #showHands(standing, readings, reports) {
    const { people, you } = this.#page.summary;
    const color = people.find(({ id }) => id === you)?.color;
    standing.hands.forEach((state, hand) => {
      const point = state.held?.position ?? state.pick?.point;
      const end = point && this.room.worldToLocal(new Vector3(...point));
      this.#hands[hand].show(readings[hand], state, end, reports[hand]?.panel ?? Infinity, color);
      const pressed = this.panel.work(hand, readings[hand], state);
      const pulse = state.pulse ?? pressed;
      if (pulse) {
        readings[hand]?.vibrate(pulse);
      }
    });
  }
}

/** @param {Vector3[]} points */
function corners(points) {
  const { min, max } = new Box3().setFromPoints(points);
  return [min.toArray(), max.toArray()];
}
