/** The side panel: the scene's description, its fastenings, each cable's figures, findings, and who is here. */

import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { icon } from "../ui/icons.js";
import { cableColor, hasForces } from "../viewer/cable.js";
import { stateOf, WORDS } from "./fastening.js";
import { bendRadius, degrees, millimetres, newtons } from "./format.js";

/** @type {[import("../viewer/core.js").Quantity, string][]} */
const QUANTITIES = [
  ["none", "Plain"],
  ["bend_radius", "Bend radius"],
  ["tension", "Tension"],
];

const MODELS = { rod: "Rod", kinematic: "Kinematic", chaintube: "ChainTube" };

/** In a scene with more cables than this, they start folded. */
const MOST_UNFOLDED = 3;

/** @typedef {import("./room-page.js").RoomPage} RoomPage */

/** @param {RoomPage} page */
export function inspector(page) {
  const { view } = page.entry;
  return html`<aside class="panel inspector" aria-label="Details">
    ${view.description ? html`<section><p class="description">${view.description}</p></section>` : nothing}
    ${Object.keys(WORDS).map((kind) => fasteners(page, /** @type {keyof typeof WORDS} */ (kind)))}
    <section>
      <div class="segmented" role="group" aria-label="Colour the cables by">
        ${QUANTITIES.map(
          ([quantity, label]) =>
            html`<button aria-pressed=${page.quantity === quantity} @click=${() => page.colorBy(quantity)}>
              ${label}
            </button>`,
        )}
      </div>
      ${view.cables.length === 0 ? html`<p class="muted">This scene has no cables.</p>` : nothing}
      ${page.listing("Cables").draw(
        view.cables,
        html`<span class="badge">${view.cables.length}</span>`,
        ({ id, label }) => `${id} ${label}`,
        (cable) => keyed(cable.id, cableCard(page, cable, view.cables.indexOf(cable))),
      )}
    </section>
    ${choices(page)} ${findings(page)}
    <section ?hidden=${!page.summary.live}>${people(page.summary)}</section>
  </aside>`;
}

/**
 * @param {RoomPage} page
 * @param {keyof typeof WORDS} kind
 */
function fasteners(page, kind) {
  const all = page.summary.fasteners.filter((fastener) => fastener.kind === kind);
  const closed = all.filter((fastener) => fastener.closed).length;
  const count = kind === "tie" ? all.length : `${closed} of ${all.length}`;
  const badge = html`<span class="badge ${kind !== "tie" && closed === all.length ? "success" : ""}">${count}</span>`;
  const words = (/** @type {import("./model.js").Fastener} */ one) => `${one.id} ${one.label} ${stateOf(one)}`;
  return all.length === 0
    ? nothing
    : html`<section class="fasteners">
        ${page.listing(WORDS[kind].all).draw(all, badge, words, (one) => keyed(one.id, fastenerRow(page, one)))}
      </section>`;
}

/**
 * @param {RoomPage} page
 * @param {import("./model.js").Fastener} fastener
 */
function fastenerRow(page, fastener) {
  const { id, kind, label, closed, force, bodies } = fastener;
  const { handling } = page;
  const { undo } = WORDS[kind];
  const measured = closed && page.viewer.objects.forcesKnown(bodies);
  return html`<div class="fastener ${closed ? "closed" : ""}">
    <button class="show" title="Show in the view" @click=${() => page.showFastener(fastener)}>
      <span class="lamp" role="img" aria-label=${stateOf(fastener)}></span>
      <bdi class="truncate grow">${label}</bdi>
      <span class="muted small">${measured ? newtons(force) : stateOf(fastener)}</span>
    </button>
    ${
      closed && handling.mayGrab
        ? html`<button class="button" aria-label="${undo} ${label}" @click=${() => handling.unfasten(id)}>
            ${undo}
          </button>`
        : nothing
    }
  </div>`;
}

/** @param {RoomPage} page */
function choices(page) {
  const contacts = page.entry.view.parts.some((part) => part.movable);
  const { mayTakePart } = page.entry.you;
  const purpose =
    "Shows what you hold at once, without waiting for the server. Off, you see only what it has computed.";
  return html`<section ?hidden=${!contacts && !mayTakePart}>
    ${
      contacts
        ? html`<label class="row">
            <input type="checkbox" .checked=${page.allContacts} @change=${() => page.toggleContacts()} />
            Show all contact points
          </label>`
        : nothing
    }
    ${
      mayTakePart
        ? html`<label class="row" title=${purpose}>
            <input type="checkbox" .checked=${page.predicting} @change=${() => page.togglePrediction()} />
            Predict what I hold
          </label>`
        : nothing
    }
  </section>`;
}

/**
 * @param {RoomPage} page
 * @param {import("../viewer/view.js").CableView} cable
 * @param {number} index
 */
function cableCard({ entry, summary, viewer }, cable, index) {
  const figures = summary.cables.find(({ id }) => id === cable.id);
  const limit = cable.material.minBendRadius;
  const tooTight = figures !== undefined && figures.minBendRadius < limit;
  const holdRow = (/** @type {import("../viewer/view.js").HoldView} */ hold) => {
    const force = summary.holds.find(({ id }) => id === hold.id)?.force;
    const name = html`${hold.kind === "clamp" ? "Clamp" : "Pin"} <bdi>${hold.id}</bdi>`;
    return row(name, force === undefined ? undefined : newtons(force));
  };
  return html`<details class="cable" ?open=${entry.view.cables.length <= MOST_UNFOLDED}>
    <summary @pointerenter=${() => viewer.highlight(cable.id)} @pointerleave=${() => viewer.highlight(undefined)}>
      <span class="swatch" .style=${`background: ${cableColor(cable, index)}`}></span>
      <bdi class="truncate grow" title=${cable.label}>${cable.label}</bdi>
      <span class="muted small">${size(cable)}</span>${icon("chevron")}
    </summary>
    <dl>
      ${row("Model", MODELS[cable.model.kind])} ${row("Length", millimetres(cable.length))}
      <div class=${tooTight ? "beyond" : ""}>
        <dt>Min bend radius</dt>
        <dd>${tooTight ? icon("warning") : nothing}${figures ? bendRadius(figures.minBendRadius) : "–"}</dd>
      </div>
      ${limit > 0 ? row("Bend limit", millimetres(limit)) : nothing}
      ${hasForces(cable) ? row("Max tension", figures && newtons(figures.maxTension)) : nothing}
      ${row("Twist", figures && degrees(figures.twist))}
      ${entry.view.holds.filter((hold) => hasForces(cable) && hold.cable === cable.id).map(holdRow)}
    </dl>
  </details>`;
}

/** @param {import("../viewer/view.js").CableView} cable */
function size({ section, diameter }) {
  const thickness = millimetres(diameter);
  if (section.shape === "polygon") {
    return `${section.sides} sides, ${thickness}`;
  }
  return section.shape === "round" ? `Ø ${thickness}` : millimetres(section.width).replace("mm", `× ${thickness}`);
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

/**
 * Overlaps that a scene starts with are listed apart: an imported harness has dozens, and they would bury the rest.
 *
 * @param {RoomPage} page
 */
function findings(page) {
  const { findings: all, omittedFindings } = page.summary;
  const overlaps = all.filter(({ rule }) => rule === "overlap");
  const broken = all.filter(({ rule }) => rule !== "overlap");
  /** @type {(title: string, list: import("./model.js").Finding[], tone: string) => unknown} */
  const listed = (title, list, tone) =>
    page.listing(title).draw(
      list,
      list.length > 0 ? html`<span class="badge ${tone}">${list.length}</span>` : nothing,
      ({ body, message }) => `${body} ${message}`,
      ({ position, message }) =>
        html`<button class="notice ${tone}" title="Show in the view" @click=${() => page.centreOn(position)}>
          ${icon("warning")}<span>${message}</span>
        </button>`,
    );
  return html`<section>
    ${listed("Findings", broken, "danger")}
    ${broken.length === 0 ? html`<p class="all-well">${icon("check")} No rule is broken.</p>` : nothing}
    ${overlaps.length > 0 ? listed("Overlaps at the start", overlaps, "warning") : nothing}
    ${omittedFindings > 0 ? html`<p class="muted small">${omittedFindings} more are not listed.</p>` : nothing}
  </section>`;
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
