import { html, nothing, render } from "lit";
import { Vector3 } from "three";
import { confirmAction } from "../ui/dialog.js";
import { remember, remembered } from "../ui/preferences.js";
import { onThemeChange } from "../ui/theme.js";
import { toast } from "../ui/toast.js";
import { Viewer } from "../viewer/viewer.js";
import { Headsets } from "../xr/headsets.js";
import { announcement, peopleBar, titleBar, toolBar } from "./bars.js";
import { Connection } from "./connection.js";
import { invited, phantoms } from "./fastening.js";
import { Handling } from "./handling.js";
import { hints, showControls } from "./hints.js";
import { inspector } from "./inspector.js";
import { KeyboardInput } from "./keyboard-input.js";
import { legendPanel } from "./legend.js";
import { Listing } from "./listing.js";
import { markers } from "./markers.js";
import { paced } from "./pace.js";
import { PointerInput } from "./pointer-input.js";
import { selection } from "./selection.js";

/** Panels are drawn at most this often, in ms: figures that change faster cannot be read. */
const PANEL_PERIOD = 120;

/** From this width on, in pixels, the side panel leaves enough of the view to start open. */
const WIDE = 1000;

/** What the bars cover of the view, in pixels, with some air. */
const MARGINS = { left: 76, top: 68, right: 28, bottom: 60 };

const FRAME = html`
  <canvas tabindex="0" role="application" aria-label="3D view" aria-describedby="hints"></canvas>
  <div class="markers" aria-hidden="true"></div>
  <div class="selection"></div>
  <div class="panels"></div>
  <p class="hints" id="hints"></p>
`;

/** A room on the screen: it ties the socket, the viewer, the input devices and the panels together. */
export class RoomPage {
  /** @type {import("../viewer/core.js").Quantity} */
  quantity = "none";
  inspecting = innerWidth >= WIDE;
  /** Whether parts that nobody holds show their contacts too. */
  allContacts = false;
  /** Whether what this person holds is shown ahead of the server. */
  predicting = remembered("prediction") !== "off";
  /** @type {string | undefined} why the socket last closed */
  interruption;
  #ended = false;
  #root;
  #viewer;
  #model;
  #handling;
  #inputs;
  /** @type {Map<string, Listing>} */
  #listings = new Map();

  /**
   * @param {HTMLElement} root
   * @param {import("./model.js").Entry} entry
   * @param {import("../viewer/core.js").Core} core
   * @param {import("../viewer/scene-objects.js").SceneObjects} objects
   * @param {(cause: unknown) => void} ended
   */
  constructor(root, entry, core, objects, ended) {
    render(FRAME, root);
    this.#root = root;
    this.entry = entry;
    this.path = `/rooms/${encodeURIComponent(entry.room.id)}`;
    this.#viewer = new Viewer(/** @type {HTMLCanvasElement} */ (this.#element("canvas")), objects);
    const drawPanelsSoon = paced(PANEL_PERIOD, () => this.#drawPanels());
    this.connection = new Connection(this.path, (send) => core.newRoom(objects.model, entry.view, send), {
      received: (sentence) => {
        if (sentence) {
          toast(sentence);
          this.headsets.immersion?.content.notify(sentence);
        }
        this.#viewer.wake();
        drawPanelsSoon();
      },
      interrupted: (reason) => {
        this.interruption = reason;
        this.#drawPanels();
      },
      ended: (cause) => {
        this.#ended = true;
        this.headsets.leave();
        ended(cause);
      },
    });
    this.#model = this.connection.model;
    this.#model.predict(this.predicting);
    this.summary = this.#model.summary();
    this.#handling = new Handling(this.#viewer, this.#model);
    this.headsets = new Headsets(this, () => this.#drawPanels());
    this.#inputs = [
      new PointerInput(this.#viewer, this.#handling),
      new KeyboardInput(this.#viewer, this.#handling, {
        f: (shift) => this.fit(shift ? "all" : "subject"),
        p: () => this.togglePause(),
        t: () => this.toggleTying(),
        escape: () => this.#handling.tying && this.toggleTying(),
        "?": showControls,
      }),
    ];
    this.#viewer.animate = () => !this.#ended && this.#animate();
    onThemeChange(() => this.#drawPanels());
    this.#drawPanels();
    this.fit("subject");
    this.#viewer.canvas.focus({ focusVisible: false });
  }

  get viewer() {
    return this.#viewer;
  }

  get handling() {
    return this.#handling;
  }

  /**
   * The side panel's list with this title, which remembers whether it is folded and what is searched for.
   *
   * @param {string} title
   */
  listing(title) {
    const listing = this.#listings.get(title) ?? new Listing(title, () => this.#drawPanels());
    this.#listings.set(title, listing);
    return listing;
  }

  toggleTying() {
    this.#handling.tying = !this.#handling.tying;
    this.#handling.select(undefined);
    this.#viewer.canvas.focus({ focusVisible: false });
    this.#drawPanels();
  }

  toggleContacts() {
    this.allContacts = !this.allContacts;
    this.#drawPanels();
  }

  togglePrediction() {
    this.predicting = !this.predicting;
    remember("prediction", this.predicting ? "on" : "off");
    this.#model.predict(this.predicting);
    this.#drawPanels();
  }

  /** @param {import("./model.js").Fastener} fastener */
  showFastener({ id, position }) {
    this.#handling.select(id);
    this.centreOn(position);
  }

  /** @param {import("../viewer/core.js").Quantity} quantity */
  colorBy(quantity) {
    this.quantity = quantity;
    this.#viewer.colorBy(quantity);
    // The tension scale finds its range in the next frame.
    requestAnimationFrame(() => this.#drawPanels());
  }

  toggleInspector() {
    this.inspecting = !this.inspecting;
    this.#drawPanels();
  }

  togglePause() {
    if (this.summary.live && this.summary.mayTakePart) {
      this.#model.pause(!this.summary.paused);
    }
  }

  async reset() {
    const consequence =
      "Every cable, part and fastening goes back to where the scene starts, for everyone in the room.";
    if (await confirmAction("Reset the room?", consequence, "Reset")) {
      this.#model.reset();
    }
  }

  /** @param {"subject" | "all"} extent */
  fit(extent) {
    const covered = this.#root.querySelector(".inspector")?.clientWidth ?? 0;
    this.#viewer.fit({ ...MARGINS, right: MARGINS.right + covered }, extent);
  }

  /** @param {import("./model.js").Triple} position */
  centreOn(position) {
    const { rig } = this.#viewer;
    const point = new Vector3(...position);
    rig.eye.copy(point).addScaledVector(rig.forward, -rig.distance);
    rig.zoom(point, Math.min(1, rig.world.radius / rig.distance));
  }

  /**
   * Moves the bodies to where they belong, on the screen or in a headset.
   *
   * @param {number} now in s
   */
  advance(now) {
    const moment = this.#model.advance(now);
    this.#viewer.place(moment.parts, moment.holds);
    this.#viewer.placeFasteners(moment.fasteners, moment.gone);
    return moment;
  }

  #animate() {
    const viewer = this.#viewer;
    const handling = this.#handling;
    const now = performance.now() / 1000;
    const moment = this.advance(now);
    if (!viewer.shown && (this.summary.live || this.interruption !== undefined)) {
      // Only now is it known where the bodies are; they may be far from the scene's start.
      viewer.shown = true;
      this.fit("subject");
    }
    this.#inputs.forEach((input) => input.refresh());
    const guided = handling.guide(now);
    const gliding = this.headsets.showOthers(now);
    const situation = this.#situation(moment);
    const { hand, target, fastener, selected, inviting } = situation;
    const marked = [...new Set([...inviting, fastener ?? [], selected ?? []].flat())];
    viewer.showAids(
      new Set(marked.map(({ id }) => id)),
      phantoms(viewer.objects, marked, moment.ghosts, this.summary.people),
    );
    render(markers(situation), this.#element(".markers"));
    render(selection(situation, handling), this.#element(".selection"));
    render(hints(handling, situation), this.#element(".hints"));
    viewer.canvas.className = hand
      ? "holding"
      : handling.tying
        ? "tying"
        : target
          ? "aiming"
          : fastener
            ? "choosing"
            : "";
    return moment.playing || guided || gliding;
  }

  /**
   * @param {import("./model.js").Moment} moment
   * @returns {import("./markers.js").Situation}
   */
  #situation(moment) {
    const { viewer, summary, quantity, allContacts } = this;
    const { target, tying } = this.#handling;
    const { states } = viewer.objects.fasteners;
    const fastener = tying ? undefined : states.get(this.#handling.fastener ?? "");
    const selected = states.get(this.#handling.selected ?? "");
    const hand = this.#model.hand();
    const inviting = invited(viewer.objects, moment, tying ? null : target);
    return { viewer, summary, moment, hand, target, quantity, fastener, selected, inviting, allContacts };
  }

  #drawPanels() {
    if (this.#ended) {
      return;
    }
    this.summary = this.#model.summary();
    this.#handling.tying &&= this.#handling.mayGrab;
    const legend = this.#viewer.objects.model.legend();
    this.#root.classList.toggle("inspecting", this.inspecting);
    this.#root.classList.toggle("immersed", this.headsets.immersion !== undefined);
    this.#root.classList.toggle("offline", !this.summary.live);
    render(
      html`<header>${titleBar(this)}${peopleBar(this)}</header>
        ${toolBar(this)}
        <div class="announcement" role="status">${announcement(this)}</div>
        ${this.inspecting ? inspector(this) : nothing}
        ${legend ? legendPanel(legend, this.quantity, this.entry.view) : nothing}`,
      this.#element(".panels"),
    );
    this.#viewer.wake();
  }

  /** @param {string} selector */
  #element(selector) {
    return /** @type {HTMLElement} */ (this.#root.querySelector(selector));
  }
}
