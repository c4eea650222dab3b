/** What the page's markers show on a screen, as signs in the scene: places, findings, other people, and the hands' aim. */

import { Vector3 } from "three";
import { cueText, MOST_CUES, ringed } from "../room/assembly-markers.js";
import { stateOf } from "../room/fastening.js";
import { ACCENT, COLORS } from "./look.js";

/** More warnings than this would hide the scene. */
const MOST_FINDINGS = 8;

/** A hand further than this from the point that it holds, in real m, is tied to it by a line. */
const SLACK = 0.012;

/** The ring where a teleport lands, across, in m at full size and in real m on the table. */
const FOOTPRINT = { full: 0.45, table: 0.05 };

const CONTACT = "#ffc933";

/** @typedef {import("./signs.js").Signs} Signs */

/**
 * @typedef {object} Scene
 * @property {import("../viewer/scene-objects.js").SceneObjects} objects
 * @property {import("../room/model.js").Summary} summary
 * @property {import("../room/model.js").Moment} moment
 * @property {import("./model.js").Standing} standing
 * @property {import("./model.js").Avatar[]} avatars
 * @property {import("../viewer/view.js").Fastener[]} inviting those that could take what is held or aimed at
 * @property {Vector3} eye
 */

/**
 * @param {Signs} signs
 * @param {Scene} scene
 */
export function markScene(signs, scene) {
  const { objects, summary, moment, standing } = scene;
  places(signs, scene);
  people(signs, scene);
  summary.findings
    .filter(({ rule }) => rule !== "overlap")
    .slice(0, MOST_FINDINGS)
    .forEach(({ position }) => signs.label(position, "!", COLORS.strain, 0.8));
  const held = (/** @type {string} */ id) => objects.parts.has(id) && moment.grips.some(({ body }) => body === id);
  moment.contacts
    .filter(({ first, second }) => held(first) || held(second))
    .forEach(({ position }) => signs.mark("dot", position, CONTACT, 0.3));
  moment.cues
    .slice(-MOST_CUES)
    .forEach((cue) => signs.label(cue.position, cueText(cue), cue.closed ? COLORS.success : COLORS.button, 2.6));
  standing.hands.forEach((hand) => (hand.arc ? arc(signs, hand.arc, standing) : aim(signs, hand, objects)));
}

/**
 * @param {Signs} signs
 * @param {Scene} scene
 */
function places(signs, { objects, moment, standing, inviting, eye }) {
  const { resting, open } = ringed(objects, inviting, moment.grips.length > 0, eye);
  resting.forEach(({ position }) => signs.mark("ring", position, COLORS.link, 1));
  for (const { id, kind, label, position } of open) {
    const goal = standing.hands.some(({ held }) => held?.goal === id);
    signs.mark("ring", position, ACCENT, goal ? 2 : 1.5);
    if (goal || kind === "connector") {
      signs.label(position, label, ACCENT, 1.7);
    }
  }
}

/**
 * Everyone's grips, and the others' pointers. Those who have no head to carry their name have it at their hand.
 *
 * @param {Signs} signs
 * @param {Scene} scene
 */
function people(signs, { summary, moment, standing, avatars }) {
  for (const { id, name, color } of summary.people) {
    const own = id === summary.you;
    const pointers = own ? [] : moment.pointers.filter(({ person }) => person === id);
    const points = pointers.map(({ position }) => position);
    for (const grip of moment.grips.filter(({ person }) => person === id)) {
      const hand = own ? standing.hands[grip.hand].held?.position : grip.target;
      // This person's hand is ahead of the room's word on it, so only a real strain counts.
      if (new Vector3(...grip.point).distanceTo(new Vector3(...grip.target)) > SLACK * standing.scale && hand) {
        signs.line(grip.point, hand, grip.atLimit ? COLORS.strain : color);
      }
      points.push(...(hand ? [hand] : []));
    }
    points.forEach((point) => signs.mark("dot", point, color, 0.45));
    if (points.length > 0 && !own && !avatars.some(({ person }) => person === id)) {
      signs.label(points[0], name, color);
    }
  }
}

/**
 * @param {Signs} signs
 * @param {import("./model.js").HandState} hand
 * @param {import("../viewer/scene-objects.js").SceneObjects} objects
 */
function aim(signs, { pick, held, near, fastener }, objects) {
  const state = objects.fasteners.states.get(fastener);
  if (held) {
    return;
  }
  if (pick && near) {
    signs.mark("ring", pick.point, ACCENT, 0.8);
  }
  if (state && (state.closed || !pick?.grabbable)) {
    signs.label(state.position, `${state.label} · ${stateOf(state)}`, COLORS.card);
  } else if (pick?.grabbable) {
    signs.label(pick.point, objects.body(pick.body)?.view.label ?? "", COLORS.card);
  }
}

/**
 * @param {Signs} signs
 * @param {NonNullable<import("./model.js").HandState["arc"]>} arc
 * @param {import("./model.js").Standing} standing
 */
function arc(signs, { points, level }, { table, scale }) {
  const color = level ? ACCENT : COLORS.strain;
  points.slice(1).forEach(({ position }, index) => signs.line(points[index].position, position, color));
  if (level) {
    const size = table ? FOOTPRINT.table * scale : FOOTPRINT.full;
    [1, 0.3].forEach((share) => signs.footprint(points[points.length - 1].position, color, share * size));
  }
}
