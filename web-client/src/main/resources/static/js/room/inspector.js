/** The side panel: the scene's description, findings, each cable's figures, and who is here. */

import { html, nothing } from "lit";
import { icon } from "../ui/icons.js";
import { cableColor } from "../viewer/cable.js";
import { bendRadius, degrees, millimetres, newtons } from "./format.js";

/** @type {[import("../viewer/core.js").Quantity, string][]} */
const QUANTITIES = [
  ["none", "Plain"],
  ["bend_radius", "Bend radius"],
  ["tension", "Tension"],
];

/** In a scene with more cables than this, they start folded. */
const MOST_UNFOLDED = 3;

/** @typedef {import("./room-page.js").RoomPage} RoomPage */

/** @param {RoomPage} page */
export function inspector(page) {
  const { view } = page.entry;
  return html`<aside class="panel inspector" aria-label="Details">
    ${view.description ? html`<section><p class="description">${view.description}</p></section>` : nothing}
    <section>
      <h2>Cables</h2>
      <div class="segmented" role="group" aria-label="Colour the cables by">
        ${QUANTITIES.map(
          ([quantity, label]) =>
            html`<button aria-pressed=${page.quantity === quantity} @click=${() => page.colorBy(quantity)}>
              ${label}
            </button>`,
        )}
      </div>
      ${view.cables.length === 0 ? html`<p class="muted">This scene has no cables.</p>` : nothing}
      ${view.cables.map((cable, index) => cableCard(page, cable, index))}
    </section>
    <section>${findings(page)}</section>
    <section ?hidden=${!page.summary.live}>${people(page.summary)}</section>
  </aside>`;
}

/**
 * @param {RoomPage} page
 * @param {import("../viewer/view.js").CableView} cable
 * @param {number} index
 */
function cableCard({ entry, summary }, cable, index) {
  const figures = summary.cables.find(({ id }) => id === cable.id);
  const limit = cable.material.minBendRadius;
  const tooTight = figures !== undefined && figures.minBendRadius < limit;
  const holdRow = (/** @type {import("../viewer/view.js").HoldView} */ hold) => {
    const force = summary.holds.find(({ id }) => id === hold.id)?.force;
    const name = html`${hold.kind === "clamp" ? "Clamp" : "Pin"} <bdi>${hold.id}</bdi>`;
    return row(name, force === undefined ? undefined : newtons(force));
  };
  return html`<details class="cable" ?open=${entry.view.cables.length <= MOST_UNFOLDED}>
    <summary>
      <span class="swatch" .style=${`background: ${cableColor(cable, index)}`}></span>
      <bdi class="truncate grow" title=${cable.label}>${cable.label}</bdi>
      <span class="muted small">Ø ${millimetres(cable.diameter)}</span>${icon("chevron")}
    </summary>
    <dl>
      ${row("Length", millimetres(cable.length))}
      <div class=${tooTight ? "beyond" : ""}>
        <dt>Min bend radius</dt>
        <dd>${tooTight ? icon("warning") : nothing}${figures ? bendRadius(figures.minBendRadius) : "–"}</dd>
      </div>
      ${limit > 0 ? row("Bend limit", millimetres(limit)) : nothing}
      ${row("Max tension", figures && newtons(figures.maxTension))} ${row("Twist", figures && degrees(figures.twist))}
      ${entry.view.holds.filter((hold) => hold.cable === cable.id).map(holdRow)}
    </dl>
  </details>`;
}

/**
 * @param {unknown} name
 * @param {string | undefined} value
 */
function row(name, value) {
  return html`<div>
    <dt class="truncate">${name}</dt>
    <dd>${value ?? "–"}</dd>
  </div>`;
}

/** @param {RoomPage} page */
function findings(page) {
  const list = page.summary.findings;
  return html`<h2>Findings ${list.length > 0 ? html`<span class="badge danger">${list.length}</span>` : nothing}</h2>
    ${list.length === 0 ? html`<p class="all-well">${icon("check")} No rule is broken.</p>` : nothing}
    ${list.map(
      (finding) =>
        html`<button class="notice danger" title="Show in the view" @click=${() => page.centreOn(finding.position)}>
          ${icon("warning")}<span>${finding.message}</span>
        </button>`,
    )}`;
}

/** @param {import("./model.js").Summary} summary */
function people({ people, you }) {
  return html`<h2>People</h2>
    <ul class="people">
      ${people.map(
        (person) =>
          html`<li>
            ${avatar(person)}<bdi class="truncate">${person.name}</bdi>
            <span class="muted small grow">${person.id === you ? "you" : ""}</span>
            <span class="muted small">${person.mayTakePart ? person.role : "watching"}</span>
          </li>`,
      )}
    </ul>`;
}

/** @param {import("./model.js").Person} person */
export function avatar({ name, color }) {
  const [initial] = name.trim();
  return html`<span class="avatar" title=${name} aria-hidden="true" .style=${`--color: ${color}`}>${initial}</span>`;
}
