import { html, nothing } from "lit";
import { BEYOND_LIMIT, COLOR_MAP } from "../viewer/cable-texture.js";
import { hasForces, NOT_COMPUTED } from "../viewer/cable.js";
import { millimetres } from "./format.js";

/**
 * Says what the colours on the cables mean.
 *
 * @param {import("../viewer/core.js").Legend} legend
 * @param {import("../viewer/core.js").Quantity} quantity
 * @param {import("../viewer/view.js").SceneView} view
 */
export function legendPanel({ ticks, cables }, quantity, view) {
  const bend = quantity === "bend_radius";
  const limits = [...new Map(cables.flatMap(({ limit }) => (limit ? [[limit.value, limit]] : []))).values()];
  const at = (/** @type {import("../viewer/core.js").Mark} */ mark) => `left: ${100 * mark.level}%`;
  const label = (/** @type {number} */ value) => Number(((bend ? 1000 : 1) * value).toPrecision(3));
  const [red, white] = BEYOND_LIMIT;
  return html`<section class="panel legend" aria-label="Legend">
    <h3>${bend ? "Bend radius" : "Tension"} <span class="muted">${bend ? "mm" : "N"}</span></h3>
    <div class="ramp" .style=${`background: linear-gradient(to right, ${COLOR_MAP.join()})`}>
      ${limits.map((limit) => html`<i .style=${at(limit)}></i>`)}
    </div>
    <div class="ticks">${ticks.map((tick) => html`<span .style=${at(tick)}>${label(tick.value)}</span>`)}</div>
    ${
      limits.length === 0
        ? nothing
        : html`<p class="key">
              <span class="limit-mark"></span>${limits.length === 1 ? "Limit" : "Limits"}:
              ${limits.map((limit) => millimetres(limit.value)).join(", ")}
            </p>
            <p class="key">
              <span .style=${`background: repeating-linear-gradient(${red} 0 3px, ${white} 3px 4px)`}></span>
              Tighter than the cable allows
            </p>`
    }
    ${
      bend || view.cables.every(hasForces)
        ? nothing
        : html`<p class="key"><span .style=${`background: ${NOT_COMPUTED}`}></span>Not computed for a ChainTube</p>`
    }
  </section>`;
}
