/** What is drawn over the picture at places in the scene: hands, pointers, findings and peak values. */

import { html, nothing, svg } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { Quaternion, Vector3 } from "three";
import { icon } from "../ui/icons.js";
import { contacts, cues, places } from "./assembly-markers.js";
import { stateOf } from "./fastening.js";
import { bendRadius, degrees, millimetres, newtons } from "./format.js";
import { pin } from "./pin.js";

/** A hand further than this many pixels from the point that it holds is tied to it by a line. */
const SLACK = 7;

/** The radius of the mark under the hand, in pixels, and the corners that draw it. */
const MARK_RADIUS = 13;
const MARK_CORNERS = 24;

/** More labels than this would hide the scene; the panel has them all. */
const MOST_LABELS = 8;

/** @typedef {import("./model.js").Triple} Triple */
/** @typedef {import("../viewer/camera-rig.js").CameraRig} CameraRig */
/** @typedef {import("../viewer/camera-rig.js").Pixel} Pixel */

/**
 * @typedef {object} Situation
 * @property {import("../viewer/viewer.js").Viewer} viewer
 * @property {import("./model.js").Summary} summary
 * @property {import("./model.js").Moment} moment
 * @property {import("./model.js").Hand | null} hand
 * @property {import("../viewer/core.js").Pick | null} target
 * @property {import("../viewer/core.js").Quantity} quantity
 * @property {import("../viewer/view.js").Fastener | undefined} fastener the one under the pointer
 * @property {import("../viewer/view.js").Fastener | undefined} selected
 * @property {import("../viewer/view.js").Fastener[]} inviting those that could take what is held or aimed at
 * @property {boolean} allContacts whether parts that nobody holds show theirs too
 */

/** @param {Situation} situation */
export function markers(situation) {
  const { viewer, summary, moment, hand } = situation;
  const { rig } = viewer;
  const personOf = (/** @type {number} */ id) => summary.people.find((person) => person.id === id);
  const theirs = (/** @type {{person: number}} */ { person }) => person !== summary.you;
  const ownGrip = moment.grips.find((grip) => !theirs(grip) && grip.hand === 0);
  const others = moment.grips.filter((grip) => theirs(grip) || (hand?.paired && grip !== ownGrip));
  return html`
    ${peaks(situation)} ${places(situation)} ${contacts(situation)}
    ${summary.findings
      .filter(({ rule }) => rule !== "overlap" || summary.findings.length <= MOST_LABELS)
      .slice(0, MOST_LABELS)
      .map((finding) => pin(rig, finding.position, "finding-mark", html`<span>${icon("warning")}</span>`))}
    ${repeat(
      moment.pointers.filter(theirs),
      ({ person }) => person,
      ({ person, position }) => pointer(rig, position, personOf(person)),
    )}
    ${others.map((grip) => theirGrip(viewer, grip, personOf(grip.person)))}
    ${hand ? ownHand(situation, hand, ownGrip) : pointedAt(situation)} ${cues(situation)}
  `;
}

/** @param {Situation} situation */
function peaks({ viewer, summary, quantity, hand }) {
  const marks = hand ? [] : (viewer.objects.model.legend()?.cables ?? []);
  const byId = new Map(marks.length > 0 ? summary.cables.map((figures) => [figures.id, figures]) : []);
  const alarm = (/** @type {import("./model.js").Figures} */ figures) =>
    quantity === "tension" ? figures.maxTension : 1 / figures.minBendRadius;
  const worst = marks
    .flatMap((mark) => {
      const figures = byId.get(mark.id);
      const known = quantity !== "tension" || viewer.objects.forcesKnown([mark.id]);
      return figures && known ? [{ ...mark, figures }] : [];
    })
    .sort((a, b) => alarm(b.figures) - alarm(a.figures));
  return worst.slice(0, MOST_LABELS).map(({ figures, peakPoint, limit }) => {
    const text =
      quantity === "tension" ? `max ${newtons(figures.maxTension)}` : `min ${bendRadius(figures.minBendRadius)}`;
    const classes = limit && figures.minBendRadius < limit.value ? "peak beyond" : "peak";
    return pin(viewer.rig, peakPoint, classes, html`<span class="tag">${text}</span>`);
  });
}

/**
 * @param {import("../viewer/viewer.js").Viewer} viewer
 * @param {import("../viewer/core.js").Pick} target
 */
function aim(viewer, target) {
  const label = viewer.objects.body(target.body)?.view.label;
  const along = viewer.objects.cables.has(target.body) ? html`<small>${millimetres(target.at)}</small>` : nothing;
  return pin(viewer.rig, target.point, "aim", html`<span class="tag"><bdi>${label}</bdi>${along}</span>`);
}

/** @param {Situation} situation */
function pointedAt({ viewer, target, fastener, selected }) {
  if (!fastener) {
    return target ? aim(viewer, target) : nothing;
  }
  const tag = html`<span class="tag"><bdi>${fastener.label}</bdi><small>${stateOf(fastener)}</small></span>`;
  const classes = target ? "aim" : "aim bare";
  return fastener === selected ? nothing : pin(viewer.rig, target?.point ?? fastener.position, classes, tag);
}

/**
 * @param {CameraRig} rig
 * @param {Triple} position
 * @param {import("./model.js").Person | undefined} person
 */
function pointer(rig, position, person) {
  const arrow = html`<svg viewBox="0 0 16 16"><path d="M1 1l13.5 5.5-6 2-2 6z"></path></svg>`;
  return person
    ? pin(rig, position, "pointer", html`${arrow}<span class="tag"><bdi>${person.name}</bdi></span>`, person.color)
    : nothing;
}

/**
 * @param {import("../viewer/viewer.js").Viewer} viewer
 * @param {import("./model.js").Grip} grip
 * @param {import("./model.js").Person | undefined} person
 */
function theirGrip(viewer, grip, person) {
  const { rig } = viewer;
  if (!person) {
    return nothing;
  }
  const tag = html`<span class="tag"><bdi>${person.name}</bdi>${force(viewer, grip)}</span>`;
  return html`${tether(rig, grip, grip.target, person.color)}${pin(rig, grip.target, "grip", tag, person.color)}`;
}

/**
 * @param {Situation} situation
 * @param {import("./model.js").Hand} hand
 * @param {import("./model.js").Grip | undefined} grip what the room says of it, once it has
 */
function ownHand({ viewer, summary }, hand, grip) {
  const { rig, objects } = viewer;
  const color = summary.people.find((person) => person.id === summary.you)?.color ?? "var(--accent)";
  const hidden = !objects.model.inSight(rig.eye.toArray(), hand.position, SLACK * rig.pixelAngle * rig.distance);
  const twist = hand.twist === 0 ? nothing : html`<small>↻ ${degrees(hand.twist)}</small>`;
  const pull = grip ? force(viewer, grip) : nothing;
  const silent = !grip || (pull === nothing && twist === nothing);
  const tag = silent ? nothing : html`<span class="tag">${pull}${twist}</span>`;
  return html`
    ${dropLine(rig, hand, color)} ${grip ? tether(rig, grip, hand.position, color) : nothing}
    ${pin(rig, hand.position, hidden ? "grip own behind" : "grip own", tag, color)}
  `;
}

/**
 * @param {import("../viewer/viewer.js").Viewer} viewer
 * @param {import("./model.js").Grip} grip
 */
function force(viewer, grip) {
  if (!viewer.objects.forcesKnown([grip.body])) {
    return grip.atLimit ? html`<span class="at-limit">${icon("warning")}at the limit</span>` : nothing;
  }
  return grip.atLimit
    ? html`<span class="at-limit">${icon("warning")}${newtons(grip.force)} · at the limit</span>`
    : html`<span>${newtons(grip.force)}</span>`;
}

/**
 * The line from a held point to a hand that it cannot follow.
 *
 * @param {CameraRig} rig
 * @param {import("./model.js").Grip} grip
 * @param {Triple} hand
 * @param {string} color
 */
function tether(rig, grip, hand, color) {
  const [from, to] = [rig.project(grip.point), rig.project(hand)];
  if (!from || !to || Math.hypot(to.x - from.x, to.y - from.y) < SLACK) {
    return nothing;
  }
  const dot = svg`<circle cx=${from.x} cy=${from.y} r="4"></circle>`;
  return lines(grip.atLimit ? "tether strained" : "tether", color, pathThrough([from, to]), dot);
}

/**
 * Shows the hand's depth: a line straight down from it, to a ring that lies on the surface there.
 *
 * @param {CameraRig} rig
 * @param {import("./model.js").Hand} hand
 * @param {string} color
 */
function dropLine(rig, { position, beneath }, color) {
  if (!beneath) {
    return nothing;
  }
  const foot = new Vector3(...beneath.point);
  const radius = MARK_RADIUS * rig.pixelSize(foot);
  const lie = new Quaternion().setFromUnitVectors(new Vector3(0, 0, 1), new Vector3(...beneath.normal));
  const ring = Array.from({ length: MARK_CORNERS + 1 }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / MARK_CORNERS;
    const offset = new Vector3(Math.cos(angle), Math.sin(angle), 0).applyQuaternion(lie);
    return rig.project(offset.multiplyScalar(radius).add(foot).toArray());
  });
  const height = position[2] - foot.z;
  const line = pathThrough([rig.project(position), rig.project(beneath.point)]);
  return html`
    ${lines("drop", color, line, svg`<path class="mark" d=${pathThrough(ring)}></path>`)}
    ${height > 3 * radius ? pin(rig, beneath.point, "height", html`<span class="tag">↑ ${millimetres(height)}</span>`) : nothing}
  `;
}

/**
 * @param {string} classes
 * @param {string} color
 * @param {string} path drawn over a halo, so that it shows on any background
 * @param {unknown} end
 */
function lines(classes, color, path, end) {
  return html`<svg class="lines ${classes}" .style=${`--color: ${color}`}>
    <path class="halo" d=${path}></path>
    <path class="line" d=${path}></path>
    ${end}
  </svg>`;
}

/** @param {(Pixel | null)[]} pixels */
function pathThrough(pixels) {
  return pixels.includes(null) ? "" : `M${pixels.map((pixel) => `${pixel?.x} ${pixel?.y}`).join("L")}`;
}
