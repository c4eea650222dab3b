import { NOTICEABLY_SLOW } from "../room/bars.js";
import { WORDS } from "../room/fastening.js";
import { bendRadius, degrees, millimetres, newtons } from "../room/format.js";

/** How long a notice stays, and how long a reset waits to be confirmed, in s. */
const NOTICE_TIME = 7;
const CONFIRM_TIME = 4;

/** Lines of the description on one page. */
const PAGE = 5;

/** What to do with each tool but the first. */
const TOOLS = { teleport: "go to the ring", tie: "tie the cable there", unfasten: "unplug, open or cut" };

/** @typedef {import("./panel-painter.js").Block} Block */
/** @typedef {import("./panel-painter.js").Button} Button */
/** @typedef {import("./model.js").Standing} Standing */
/** @typedef {(import("./model.js").Report["kind"] | undefined)[]} Kinds what the left and the right hand are */

/** Decides what the wrist panel says, and what its buttons do. */
export class PanelContent {
  #folded = false;
  #descriptionPage = 0;
  #notice = { text: "", until: 0 };
  #confirmUntil = 0;
  #page;
  #model;
  #exit;

  /**
   * @param {import("../room/room-page.js").RoomPage} page
   * @param {() => void} exit
   */
  constructor(page, exit) {
    this.#page = page;
    this.#model = page.connection.model.headset();
    this.#exit = exit;
  }

  /** @param {string} text a sentence from the room */
  notify(text) {
    this.#notice = { text, until: performance.now() / 1000 + NOTICE_TIME };
  }

  /**
   * While something is held, read-outs take the place of the description, and the buttons are those that are of use.
   *
   * @param {Standing} standing
   * @param {import("../room/model.js").Moment} moment
   * @param {Kinds} kinds
   * @param {number} now in s
   * @returns {import("./panel-painter.js").Card}
   */
  describe(standing, moment, kinds, now) {
    const holding = standing.hands.some(({ held }) => held);
    const news = [...this.#status(), ...(now < this.#notice.until ? [text(this.#notice.text, "warning", 3)] : [])];
    const readOuts = standing.hands.flatMap((_, hand) => this.#readOut(standing, hand, moment));
    if (this.#folded) {
      return [...news, ...readOuts, row({ label: "Open the panel", press: () => (this.#folded = false) })];
    }
    const hints = { kind: /** @type {const} */ ("table"), rows: this.#hints(standing, kinds) };
    const [travel, ...others] = this.#buttons(standing, now);
    if (holding) {
      return [...news, ...readOuts, ...this.#findings(), hints, ...(kinds.includes("hand") ? [travel] : [])];
    }
    return [this.#title(standing), ...news, ...this.#description(), ...this.#findings(), hints, ...others, travel];
  }

  /**
   * @param {Standing} standing
   * @returns {Block}
   */
  #title({ table, scale }) {
    const { entry, summary } = this.#page;
    const asides = [table ? `1 : ${Number(scale.toPrecision(2))}` : [], summary.mayTakePart ? [] : "Watching"].flat();
    const people = summary.people.length > 1 ? `${summary.people.length} people` : "";
    return { kind: "title", text: entry.view.name, aside: asides.join(" · ") || people, tone: "muted" };
  }

  #status() {
    const { live, paused, pausedBy, clockRate } = this.#page.summary;
    if (!live) {
      return [text(`${this.#page.interruption || "The connection was lost."} Reconnecting…`, "danger", 2)];
    }
    if (paused) {
      return [text(pausedBy ? `Paused by ${pausedBy}` : "Paused", "warning", 1)];
    }
    const speed = Math.max(1, Math.round(100 * clockRate));
    return clockRate < NOTICEABLY_SLOW ? [text(`The server is busy: time runs at ${speed}%.`, "warning", 1)] : [];
  }

  /** @returns {Block[]} */
  #description() {
    const { description } = this.#page.entry.view;
    const turn = () => this.#descriptionPage++;
    return description.trim() ? [{ ...text(description, "text", PAGE), page: this.#descriptionPage, turn }] : [];
  }

  #findings() {
    const { findings, omittedFindings } = this.#page.summary;
    const broken = findings.filter(({ rule }) => rule !== "overlap");
    const more = broken.length - 1 + omittedFindings;
    return broken.length === 0
      ? []
      : [text(`${more > 0 ? `1 of ${more + 1}: ` : ""}${broken[0].message}`, "danger", 3)];
  }

  /**
   * @param {Standing} standing
   * @param {number} hand
   * @param {import("../room/model.js").Moment} moment
   * @returns {Block[]}
   */
  #readOut({ hands }, hand, { grips }) {
    const { held, pick } = hands[hand];
    if (!held || !pick) {
      return [];
    }
    const { summary, viewer } = this.#page;
    const known = viewer.objects.forcesKnown([pick.body]);
    const grip = grips.find((one) => one.person === summary.you && one.hand === hand);
    const force = [grip && known ? newtons(grip.force) : [], grip?.atLimit ? "at the limit" : []].flat();
    const name = `${hand === 0 ? "Left" : "Right"}: ${viewer.objects.body(pick.body)?.view.label}`;
    /** @type {Block} */
    const title = { kind: "title", text: name, aside: force.join(" · "), tone: grip?.atLimit ? "danger" : "text" };
    const figures = summary.cables.find(({ id }) => id === pick.body);
    if (!figures) {
      return [title];
    }
    const limit = viewer.objects.cables.get(pick.body)?.view.material.minBendRadius ?? 0;
    const rows = [
      {
        key: "Min bend radius",
        value: `${bendRadius(figures.minBendRadius)}${limit > 0 ? `, limit ${millimetres(limit)}` : ""}`,
        tone: /** @type {import("./panel-painter.js").Tone} */ (figures.minBendRadius < limit ? "danger" : "text"),
      },
      ...(known ? [{ key: "Max tension", value: newtons(figures.maxTension) }] : []),
      { key: "Twisted by hand", value: degrees(held.twist) },
    ];
    return [title, { kind: "table", rows }];
  }

  /**
   * What the controls do now.
   *
   * @param {Standing} standing
   * @param {Kinds} kinds
   */
  #hints({ hands, tool, table }, kinds) {
    const { viewer, handling } = this.#page;
    const sticks = kinds.includes("controller");
    const close = sticks ? "Trigger or grip" : kinds.includes("hand") ? "Pinch" : "Tap and hold";
    const holding = hands.find(({ held }) => held);
    const mayTie = hands.some(
      ({ pick }) => pick?.grabbable && viewer.objects.cables.get(pick.body)?.view.model.kind === "rod",
    );
    const fastener = hands.map((hand) => viewer.objects.fasteners.states.get(hand.fastener)).find((one) => one?.closed);
    const slides = holding && !holding.near;
    const hints = [
      tool !== "grab" && [close, TOOLS[tool]],
      tool === "grab" && !holding && [close, handling.mayGrab ? "take hold, near or far" : "point for the others"],
      holding && ["Turn the wrist", viewer.objects.cables.has(holding.pick?.body ?? "") ? "twist it" : "turn it"],
      slides && [sticks ? "Stick up, down" : "Reach, draw back", "farther, nearer"],
      sticks && !slides && ["Stick up", table ? "go into the model" : "teleport"],
      sticks && ["Stick sideways", table ? "turn the model" : "turn"],
      sticks && handling.mayGrab && fastener && ["A or X", WORDS[fastener.kind].undo.toLowerCase()],
      sticks && mayTie && ["B or Y", "tie"],
    ];
    return hints.flatMap((hint) => (hint ? [{ key: hint[0], value: hint[1] }] : []));
  }

  /**
   * The rows of buttons: first the one for getting about.
   *
   * @param {Standing} standing
   * @param {number} now in s
   */
  #buttons({ tool, table }, now) {
    const page = this.#page;
    const model = this.#model;
    const { live, paused, mayTakePart } = page.summary;
    /** @type {(label: string, name: import("./model.js").Tool, disabled: boolean) => Button} */
    const toolButton = (label, name, disabled) => ({
      label,
      press: () => model.toggleTool(name),
      pressed: tool === name,
      disabled,
    });
    const confirming = now < this.#confirmUntil;
    const work = row(
      toolButton("Tie", "tie", !live || paused),
      toolButton("Unfasten", "unfasten", !live || paused),
      { label: paused ? "Resume" : "Pause", press: () => page.togglePause(), disabled: !live },
      { label: confirming ? "For all?" : "Reset", press: () => this.#reset(), pressed: confirming, disabled: !live },
    );
    return [
      row({ label: "Turn left", press: () => model.turn(1) }, toolButton("Teleport", "teleport", false), {
        label: "Turn right",
        press: () => model.turn(-1),
      }),
      ...(mayTakePart ? [work] : []),
      row(
        { label: table ? "Full size" : "Table top", press: () => model.toggleTable() },
        { label: "Recentre", press: () => model.recentre() },
        { label: "Fold", press: () => (this.#folded = true) },
        { label: "Exit", press: this.#exit },
      ),
    ];
  }

  /** It acts for everyone and cannot be undone, so it takes two presses. */
  #reset() {
    const now = performance.now() / 1000;
    const confirmed = now < this.#confirmUntil;
    this.#confirmUntil = confirmed ? 0 : now + CONFIRM_TIME;
    if (confirmed) {
      this.#page.connection.model.reset();
    }
  }
}

/**
 * @param {string} words
 * @param {import("./panel-painter.js").Tone} tone
 * @param {number} lines
 * @returns {Block & {kind: "text"}}
 */
function text(words, tone, lines) {
  return { kind: "text", text: words, tone, lines };
}

/**
 * @param {Button[]} buttons
 * @returns {Block}
 */
function row(...buttons) {
  return { kind: "buttons", buttons };
}
