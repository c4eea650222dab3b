import { html } from "lit";
import { icon } from "../ui/icons.js";
import { openDialog } from "../ui/dialog.js";

/** @typedef {[control: string, effect: string][]} Hints */

/** @type {Record<import("./handling.js").Device, Record<"view" | "reach" | "aim" | "hold", Hints>>} */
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
      ["Release", "drop"],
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
      ["C", "next"],
      ["Esc", "cancel"],
    ],
    hold: [
      ["Arrows", "move"],
      ["W S", "farther, nearer"],
      ["Q E", "twist"],
      ["Enter", "drop"],
    ],
  },
};

/**
 * The line that says what the buttons do now.
 *
 * @param {import("./handling.js").Handling} handling
 * @param {boolean} onPart whether the target is a part, which turns where a cable twists
 */
export function hints({ device, holding, target, mayGrab }, onPart) {
  const { view, reach, aim, hold } = HINTS[device];
  const now = holding ? hold : target && aim.length > 0 ? aim : mayGrab ? [...reach, ...view] : view;
  return now
    .filter(([, effect]) => !onPart || effect !== "along it")
    .map(([control, effect]) => html`<span><b>${control}</b> ${onPart && effect === "twist" ? "turn" : effect}</span>`);
}

const CONTROLS = [
  ["Take hold", "Drag a cable", "Drag a cable", "C, ← →, Enter"],
  ["Move the hand", "Drag", "Drag", "Arrows"],
  ["Farther, nearer", "Wheel", "Pinch with a second finger", "W, S"],
  ["Twist", "Shift + wheel", "Turn the second finger", "Q, E"],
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
