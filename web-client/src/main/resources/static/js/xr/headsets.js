import { html, nothing } from "lit";
import { openDialog } from "../ui/dialog.js";
import { icon } from "../ui/icons.js";
import { toast } from "../ui/toast.js";
import { Avatars } from "./avatars.js";

/** The kinds of session that may be offered, with their names. */
const MODES = /** @type {const} */ ([
  ["immersive-vr", "VR"],
  ["immersive-ar", "AR"],
]);

/** What the browser's refusals mean, by their names. @type {Record<string, string | undefined>} */
const REFUSALS = {
  NotAllowedError: "Permission to use the headset was refused.",
  SecurityError: "Permission to use the headset was refused.",
  NotSupportedError: "No headset answered, or it cannot find the floor.",
  InvalidStateError: "Another page is using the headset.",
};

/** A name over a head is this many pixels high on a screen. */
const NAME_PIXELS = 22;

/** The room page's door to headsets: the way into one, and the sight of other people who are in theirs. */
export class Headsets {
  /** @type {import("./immersion.js").Immersion | undefined} while this person is in a headset */
  immersion;
  /** @type {(typeof MODES)[number][]} */
  #offered = [];
  #entering = false;
  #page;
  #model;
  #changed;

  /**
   * @param {import("../room/room-page.js").RoomPage} page
   * @param {() => void} changed called when the buttons must be drawn anew
   */
  constructor(page, changed) {
    this.#page = page;
    this.#model = page.connection.model.headset();
    this.#changed = changed;
    this.avatars = new Avatars();
    page.viewer.scene.add(this.avatars.object);
    navigator.xr?.addEventListener("devicechange", () => this.#findModes());
    this.#findModes();
  }

  buttons() {
    if (!isSecureContext) {
      return html`<button class="button quiet icon-only" aria-label="Headsets" title="Headsets" @click=${explain}>
        ${icon("headset")}
      </button>`;
    }
    const { immersion } = this;
    if (immersion) {
      return html`<button class="button" @click=${() => this.leave()}>${icon("headset")} Leave the headset</button>`;
    }
    const disabled = this.#entering || !this.#page.summary.live;
    return this.#offered.length === 0
      ? nothing
      : this.#offered.map(
          ([mode, name]) =>
            html`<button class="button" ?disabled=${disabled} @click=${() => this.#enter(mode, name)}>
              ${icon("headset")} Enter ${name}
            </button>`,
        );
  }

  leave() {
    this.immersion?.end();
  }

  /**
   * Moves the others' heads and hands in the picture on the screen, and says whether there is more to come.
   *
   * @param {number} now in s
   */
  showOthers(now) {
    const { viewer, summary } = this.#page;
    const { all, gliding } = this.#model.avatars(now);
    const { eye, camera, pixelAngle } = viewer.rig;
    const sight = { eye, facing: camera.quaternion, lineAngle: NAME_PIXELS * pixelAngle, scale: 0 };
    if (this.avatars.show(all, summary.people, sight)) {
      viewer.markStale();
    }
    return gliding;
  }

  async #findModes() {
    const supported = MODES.map(([mode]) => navigator.xr?.isSessionSupported(mode).catch(() => false));
    const answers = await Promise.all(supported);
    this.#offered = MODES.filter((_, index) => answers[index]);
    this.#changed();
  }

  /**
   * @param {XRSessionMode} mode
   * @param {string} name
   */
  async #enter(mode, name) {
    this.#entering = true;
    this.#changed();
    /** @type {XRSession | undefined} */
    let session;
    try {
      // First, while the click still counts as the person's wish.
      session = await /** @type {XRSystem} */ (navigator.xr).requestSession(mode, {
        requiredFeatures: ["local-floor"],
        optionalFeatures: ["hand-tracking"],
      });
      const ended = new Promise((resolve) => session?.addEventListener("end", resolve));
      const { Immersion } = await import("./immersion.js");
      this.immersion = new Immersion(this.#page, session, mode === "immersive-ar");
      this.#changed();
      await Promise.race([this.immersion.start(), ended]);
      await ended;
      // Until three.js, which listens for the end too, has given the canvas back.
      await new Promise((resolve) => setTimeout(resolve));
    } catch (error) {
      await session?.end().catch(() => {});
      const { name: kind, message } = /** @type {Error} */ (error);
      toast(`${name} could not start. ${REFUSALS[kind] ?? message}`, "error");
    }
    this.immersion?.dispose();
    this.immersion = undefined;
    this.#entering = false;
    this.#changed();
  }
}

function explain() {
  openDialog("Headsets need a secure address").show(
    html`<div class="dialog-body">
      <p>Browsers offer VR and AR only to pages on HTTPS or on localhost, and this page is on neither.</p>
      <p>
        Ask whoever runs Pliant to start it with <code>pliant serve --lan</code>, and open the HTTPS address that it
        prints.
      </p>
    </div>`,
  );
}
