import { html } from "lit";
import { icon } from "../ui/icons.js";
import { openDialog } from "../ui/dialog.js";
import { WORDS } from "./fastening.js";

/** @typedef {[control: string, effect: string][]} Hints */

/** @type {Record<import("./handling.js").Device, Record<"view" | "reach" | "aim" | "hold" | "holdPart" | "tie", Hints>>} */
const HINTS = {
  mouse: {
    reach: [["Drag a cable", "move it"]],
    view: [
      ["Drag", "orbit"],
      ["Right-drag", "pan"],
      ["Wheel", "zoom"],
      ["F", "fit"],
    ],
    aim: [["Drag", "take hold here"]],
    hold: [
      ["Wheel", "farther, nearer"],
      ["Shift + wheel", "twist"],
      ["T", "tie here"],
      ["Release", "drop"],
    ],
    holdPart: [
      ["Wheel", "farther, nearer"],
      ["Shift + drag", "roll"],
      ["Shift + wheel", "turn"],
      ["Release", "drop"],
    ],
    tie: [
      ["Click a cable", "tie it to those beside it"],
      ["Esc", "put the ties away"],
    ],
  },
  touch: {
    reach: [["Drag a cable", "move it"]],
    view: [
      ["One finger", "orbit"],
      ["Two fingers", "pan, zoom"],
    ],
    aim: [],
    hold: [
      ["Pinch with a second finger", "farther, nearer"],
      ["Turn it round the first", "twist"],
    ],
    holdPart: [
      ["Second finger on it", "both hands"],
      ["Beside it", "farther, nearer, turn"],
      ["Third finger", "roll"],
    ],
    tie: [["Tap a cable", "tie it to those beside it"]],
  },
  keyboard: {
    reach: [["C", "choose a cable"]],
    view: [
      ["Arrows", "orbit"],
      ["Shift + arrows", "pan"],
      ["+ −", "zoom"],
      ["F", "fit"],
    ],
    aim: [
      ["← →", "along it"],
      ["Enter", "take hold"],
      ["T", "tie"],
      ["C", "next"],
      ["Esc", "cancel"],
    ],
    hold: [
      ["Arrows", "move"],
      ["W S", "farther, nearer"],
      ["Q E", "twist"],
      ["T", "tie here"],
      ["Enter", "drop"],
    ],
    holdPart: [
      ["Arrows", "move"],
      ["W S", "farther, nearer"],
      ["Q E", "turn"],
      ["A D R F", "roll"],
      ["Enter", "drop"],
    ],
    tie: [
      ["C", "choose a cable"],
      ["← →", "along it"],
      ["Enter", "tie"],
      ["Esc", "put the ties away"],
    ],
  },
};

/** What lets go, on each device. */
const RELEASE = { mouse: "Release", touch: "Lift the finger", keyboard: "Enter" };

/** @typedef {import("./handling.js").Handling} Handling */
/** @typedef {Map<string, import("../viewer/view.js").Fastener>} Fasteners */

/**
 * The line that says what the buttons do now.
 *
 * @param {Handling} handling
 * @param {import("./markers.js").Situation} situation
 */
export function hints(handling, situation) {
  const now = situation.hand ? holding(handling, situation) : free(handling, situation.viewer.objects.fasteners.states);
  const cable = situation.viewer.objects.cables.get(handling.target?.body ?? "");
  const mayTie = !cable || cable.view.model.kind === "rod";
  return now
    .filter(([control]) => mayTie || control !== "T")
    .map(([control, effect]) => html`<span><b>${control}</b> ${effect}</span>`);
}

/**
 * @param {Handling} handling
 * @param {import("./markers.js").Situation} situation
 * @returns {Hints}
 */
function holding({ device, onPart, target }, { viewer, hand, inviting }) {
  const { states } = viewer.objects.fasteners;
  const usual = HINTS[device][onPart ? "holdPart" : "hold"];
  const goal = states.get(hand?.goal ?? "");
  if (goal?.closed) {
    return [
      [RELEASE[device], `leave it ${WORDS[goal.kind].made.toLowerCase()}`],
      ["Move away", "pull it out"],
    ];
  }
  if (goal) {
    return [["Hold it there", "it lines up and goes in"]];
  }
  if (onPart && [...states.values()].some(({ bodies }) => bodies.includes(target?.body ?? ""))) {
    return [["Move away", "pull it out"], ...usual.slice(-1)];
  }
  const fitting = inviting.some(({ kind }) => kind === (onPart ? "connector" : "clip"));
  return fitting ? [["Move to a ring", onPart ? "plug in" : "clip in"], ...usual] : usual;
}

/**
 * @param {Handling} handling
 * @param {Fasteners} fasteners
 * @returns {Hints}
 */
function free(handling, fasteners) {
  const { device, target, mayGrab, onPart, tying } = handling;
  const { view, reach, aim, tie } = HINTS[device];
  const selected = fasteners.get(handling.selected ?? "");
  if (tying) {
    return tie;
  }
  if (selected && device !== "touch") {
    return [...undoing(selected, mayGrab), ["N", "next"], ["Esc", "close"]];
  }
  const pointed = fasteners.get(handling.fastener ?? "");
  if (pointed && device === "mouse") {
    return [...(target ? aim : []), ["Click", "select"], ...undoing(pointed, mayGrab)];
  }
  if (target && aim.length > 0) {
    return aim.filter(([, effect]) => !onPart || (effect !== "along it" && effect !== "tie"));
  }
  /** @type {Hints} */
  const choose = device === "keyboard" && fasteners.size > 0 ? [["N", "choose a fastener"]] : [];
  return [...(mayGrab ? reach : []), ...choose, ...view];
}

/**
 * @param {import("../viewer/view.js").Fastener} fastener
 * @param {boolean} allowed
 * @returns {Hints}
 */
function undoing({ kind, closed }, allowed) {
  return closed && allowed ? [["X", WORDS[kind].undo.toLowerCase()]] : [];
}

const CONTROLS = [
  ["Take hold", "Drag a cable", "Drag a cable", "C, ← →, Enter"],
  ["Move the hand", "Drag", "Drag", "Arrows"],
  ["Farther, nearer", "Wheel", "Pinch with a second finger", "W, S"],
  ["Twist, turn", "Shift + wheel", "Turn the second finger", "Q, E"],
  ["Roll a part", "Shift + drag", "Third finger, or a second on the part", "A, D, R, F"],
  ["Clip in, plug in", "Drag to its ring", "Drag to its ring", "Arrows, to its ring"],
  ["Unplug, open, cut", "Click it", "Tap it", "N to choose, X"],
  ["Tie", html`${icon("tie")}`, html`${icon("tie")}`, "T"],
  ["Orbit", "Drag elsewhere", "One finger", "Arrows"],
  ["Pan", "Right-drag", "Two fingers", "Shift + arrows"],
  ["Zoom", "Wheel", "Pinch", "+, −"],
  ["Fit", html`${icon("fit")}`, html`${icon("fit")}`, "F; Shift + F for all"],
  ["Pause", html`${icon("pause")}`, html`${icon("pause")}`, "P"],
];

export function showControls() {
  const { element, show } = openDialog("Controls");
  element.classList.add("controls");
  show(
    html`<div class="dialog-body">
      <table class="table">
        <tr>
          <th>To</th>
          <th>Mouse</th>
          <th>Touch</th>
          <th>Keyboard</th>
        </tr>
        ${CONTROLS.map(
          (row) =>
            html`<tr>
              ${row.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </table>
      <p class="muted">
        To take a cable round something: lift it, push it farther until the ring under your hand is past the obstacle,
        and lower it.
      </p>
    </div>`,
  );
}
