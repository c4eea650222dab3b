/** What is drawn over the picture for assembly: where pieces go, where parts touch, and what has just snapped or torn. */

import { html, nothing, svg } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { Vector3 } from "three";
import { icon } from "../ui/icons.js";
import { WORDS } from "./fastening.js";
import { pin } from "./pin.js";

/** More rings than this would hide the scene. */
const MOST_RINGS = 16;

/** When a harness tears out of many clips at once, only the newest say so. */
export const MOST_CUES = 6;

/** A contact's spike, in pixels: its least length, and what each factor of e in its force adds. */
const SPIKE = { least: 7, growth: 6 };

/** @typedef {import("./markers.js").Situation} Situation */

/**
 * The places that get a ring, the nearest to a point first: those where what is in hand can go, and while nobody holds
 * anything, the other empty sockets and clips.
 *
 * @param {import("../viewer/scene-objects.js").SceneObjects} objects
 * @param {import("../viewer/view.js").Fastener[]} inviting
 * @param {boolean} busy whether anybody holds something
 * @param {Vector3} from
 */
export function ringed(objects, inviting, busy, from) {
  const empty = [...objects.fasteners.states.values()].filter(({ kind, closed }) => kind !== "tie" && !closed);
  const away = (/** @type {import("../viewer/view.js").Fastener} */ { position }) =>
    new Vector3(...position).distanceTo(from);
  const nearest = (/** @type {typeof inviting} */ all) =>
    [...all].sort((a, b) => away(a) - away(b)).slice(0, MOST_RINGS);
  return { resting: nearest(busy ? [] : empty.filter((place) => !inviting.includes(place))), open: nearest(inviting) };
}

/** @param {Situation} situation */
export function places({ viewer, hand, moment, inviting }) {
  const { rig, objects } = viewer;
  const from = new Vector3(...(hand?.position ?? rig.focus.toArray()));
  const { resting, open } = ringed(objects, inviting, hand !== null || moment.grips.length > 0, from);
  return html`
    ${resting.map(({ position }) => pin(rig, position, "place resting", nothing))}
    ${open.map(({ id, kind, label, position }) => {
      const goal = id === hand?.goal;
      const tag = goal || kind === "connector" ? html`<span class="tag"><bdi>${label}</bdi></span>` : nothing;
      return pin(rig, position, goal ? "place goal" : "place", tag);
    })}
  `;
}

/**
 * A dot where a part presses on something, with a spike along the push on it that grows with the force.
 *
 * @param {Situation} situation
 */
export function contacts({ viewer, moment, allContacts }) {
  const { rig, objects } = viewer;
  const held = (/** @type {string} */ id) => objects.parts.has(id) && moment.grips.some(({ body }) => body === id);
  const marks = moment.contacts
    .filter(({ first, second }) => allContacts || held(first) || held(second))
    .map(({ first, second, position, force }) => {
      const onFirst = held(first) || (!held(second) && objects.parts.get(first)?.view.movable);
      const [point, push] = [new Vector3(...position), new Vector3(...force)];
      const length = (SPIKE.least + SPIKE.growth * Math.log1p(push.length())) * rig.pixelSize(point);
      const from = rig.project(position);
      const to = rig.project(point.add(push.setLength(onFirst ? length : -length)).toArray());
      return from && to
        ? svg`<path d="M${from.x} ${from.y}L${to.x} ${to.y}"></path><circle cx=${from.x} cy=${from.y} r="3.5"></circle>`
        : nothing;
    });
  return marks.length > 0 ? html`<svg class="lines contacts">${marks}</svg>` : nothing;
}

/** @param {Situation} situation */
export function cues({ viewer, moment }) {
  return repeat(
    moment.cues.slice(-MOST_CUES),
    ({ id, time }) => `${id} ${time}`,
    (cue) => {
      const tag = html`<span class="tag">${cue.closed ? icon("check") : nothing}${cueText(cue)}</span>`;
      return pin(viewer.rig, cue.position, cue.closed ? "cue made" : "cue undone", tag);
    },
  );
}

/** @param {import("./model.js").Cue} cue */
export function cueText({ kind, closed }) {
  return WORDS[kind][closed ? "made" : "undone"];
}
