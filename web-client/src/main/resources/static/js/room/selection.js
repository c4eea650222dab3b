import { html, nothing } from "lit";
import { cueText } from "./assembly-markers.js";
import { stateOf, WORDS } from "./fastening.js";
import { newtons } from "./format.js";
import { pin } from "./pin.js";

/**
 * The card at the selected connector, clip or tie, and the last cue in words for a screen reader.
 *
 * @param {import("./markers.js").Situation} situation
 * @param {import("./handling.js").Handling} handling
 */
export function selection({ viewer, summary, moment, selected }, handling) {
  const fastener = summary.fasteners.find(({ id }) => id === selected?.id);
  const cue = moment.cues.at(-1);
  const spoken = cue ? `${cue.label}: ${cueText(cue)}` : fastener ? `${fastener.label}: ${stateOf(fastener)}` : "";
  return html`<p class="visually-hidden" role="status">${spoken}</p>
    ${fastener && selected ? pin(viewer.rig, selected.position, "selected", card(fastener, viewer.objects, handling)) : nothing}`;
}

/**
 * @param {import("./model.js").Fastener} fastener
 * @param {import("../viewer/scene-objects.js").SceneObjects} objects
 * @param {import("./handling.js").Handling} handling
 */
function card(fastener, objects, handling) {
  const { id, kind, label, closed, bodies, force } = fastener;
  const pullOut = objects.fasteners.views.get(id)?.snap?.pullOut;
  const held = [...new Set(bodies)].map((body) => objects.body(body)?.view.label).join(", ");
  const measured = closed && objects.forcesKnown(bodies);
  const limit = pullOut === undefined ? "" : `, out at ${newtons(pullOut)}`;
  return html`<div class="panel fastener-card" role="group" aria-label="Selected">
    <div>
      <bdi class="truncate name">${label}</bdi>
      <span class="muted">${stateOf(fastener)}${measured ? ` · ${newtons(force)}${limit}` : ""}</span>
      ${closed && kind !== "connector" ? html`<bdi class="truncate muted" title=${held}>${held}</bdi>` : nothing}
    </div>
    ${
      closed && handling.mayGrab
        ? html`<button class="button" @click=${() => handling.unfasten(id)}>${WORDS[kind].undo}</button>`
        : nothing
    }
  </div>`;
}
