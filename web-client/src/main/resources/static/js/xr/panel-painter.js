/** Paints the wrist panel's card. It grows upward from the foot of its canvas, so that the buttons stay in place. */

import { ACCENT, clipped, COLORS, font, wrapped } from "./look.js";

/** The canvas, and all sizes below, are in pixels. */
export const WIDTH = 660;
export const HEIGHT = 1100;

const MARGIN = 24;
const INNER = WIDTH - 2 * MARGIN;
const TYPE = 25;
const LINE = 33;
const TITLE = 30;

/** Between blocks, and between buttons. */
const AIR = 16;
const GAP = 8;
const BUTTON = 62;

/** The first column of a table takes this share of the width. */
const KEY_SHARE = 0.42;

/** @typedef {"text" | "muted" | "warning" | "danger"} Tone */
/** @typedef {{label: string, press: () => void, pressed?: boolean, disabled?: boolean}} Button */

/**
 * @typedef {{kind: "title", text: string, aside: string, tone: Tone} |
 *   {kind: "text", text: string, tone: Tone, lines: number, page?: number, turn?: () => void} |
 *   {kind: "table", rows: {key: string, value: string, tone?: Tone}[]} |
 *   {kind: "buttons", buttons: Button[]}} Block a text shows so many lines, and has pages if it can be turned
 */

/** @typedef {Block[]} Card from top to bottom */
/** @typedef {{x: number, y: number, width: number, height: number, label: string, press: () => void}} Area */
/** @typedef {{height: number, paint: (top: number) => Area[]}} Laid */
/** @typedef {CanvasRenderingContext2D} Pen */

/**
 * Gives the card's top edge and what can be pressed.
 *
 * @param {Pen} pen
 * @param {Card} card
 * @param {string[]} hovered the labels of the areas that a hand is over
 */
export function paintCard(pen, card, hovered) {
  pen.clearRect(0, 0, WIDTH, HEIGHT);
  pen.textBaseline = "middle";
  const laid = card.map((block) => lay(pen, block, hovered));
  const before = card.map(({ kind }, index) =>
    index === 0 ? 0 : kind === "buttons" && card[index - 1].kind === kind ? GAP : AIR,
  );
  const top = HEIGHT - 2 * MARGIN - laid.reduce((sum, { height }, index) => sum + height + before[index], 0);
  box(pen, COLORS.hover, 1, top, WIDTH - 2, HEIGHT - top - 1, 28);
  box(pen, COLORS.card, 3, top + 2, WIDTH - 6, HEIGHT - top - 5, 26);
  let y = top + MARGIN;
  const areas = laid.flatMap(({ height, paint }, index) => {
    y += before[index] + height;
    return paint(y - height);
  });
  return { top, areas };
}

/**
 * @param {Pen} pen
 * @param {Block} block
 * @param {string[]} hovered
 * @returns {Laid}
 */
function lay(pen, block, hovered) {
  switch (block.kind) {
    case "title":
      return layTitle(pen, block);
    case "text":
      return layText(pen, block, hovered);
    case "table":
      return layTable(pen, block);
    default:
      return { height: BUTTON, paint: (top) => paintButtons(pen, block.buttons, top, hovered) };
  }
}

/**
 * @param {Pen} pen
 * @param {Block & {kind: "title"}} block
 * @returns {Laid}
 */
function layTitle(pen, { text, aside, tone }) {
  const paint = (/** @type {number} */ top) => {
    const taken = write(pen, aside, WIDTH - MARGIN, top, INNER / 2, { color: COLORS[tone], align: "right" });
    write(pen, text, MARGIN, top, INNER - taken - AIR, { size: TITLE, weight: 600 });
    return [];
  };
  return { height: LINE, paint };
}

/**
 * @param {Pen} pen
 * @param {Block & {kind: "text"}} block
 * @param {string[]} hovered
 * @returns {Laid}
 */
function layText(pen, { text, tone, lines, page = 0, turn }, hovered) {
  pen.font = font(TYPE);
  const all = [...wrapped(pen, text, INNER)];
  const pages = turn ? Math.ceil(all.length / lines) : 1;
  const first = (page % Math.max(1, pages)) * lines;
  const shown = all.slice(first, first + lines);
  if (!turn && all.length > lines) {
    shown[lines - 1] = all.slice(lines - 1, lines + 1).join(" ");
  }
  const height = LINE * (pages > 1 ? lines + 1 : shown.length);
  const paint = (/** @type {number} */ top) => {
    shown.forEach((line, index) => write(pen, line, MARGIN, top + index * LINE, INNER, { color: COLORS[tone] }));
    if (!turn || pages <= 1) {
      return [];
    }
    const color = hovered.includes("More") ? COLORS.text : COLORS.link;
    write(pen, `More · ${first / lines + 1} of ${pages}`, WIDTH - MARGIN, top + lines * LINE, INNER, {
      color,
      align: "right",
    });
    return [{ x: MARGIN, y: top, width: INNER, height, label: "More", press: turn }];
  };
  return { height, paint };
}

/**
 * @param {Pen} pen
 * @param {Block & {kind: "table"}} block
 * @returns {Laid}
 */
function layTable(pen, { rows }) {
  const paint = (/** @type {number} */ top) => {
    box(pen, COLORS.button, MARGIN, top, INNER, 2, 0);
    rows.forEach(({ key, value, tone = "text" }, index) => {
      const y = top + AIR + index * LINE;
      write(pen, key, MARGIN, y, KEY_SHARE * INNER - GAP, { color: COLORS.muted });
      write(pen, value, MARGIN + KEY_SHARE * INNER, y, (1 - KEY_SHARE) * INNER, { color: COLORS[tone] });
    });
    return [];
  };
  return { height: AIR + LINE * rows.length, paint };
}

/**
 * @param {Pen} pen
 * @param {Button[]} buttons
 * @param {number} y
 * @param {string[]} hovered
 */
function paintButtons(pen, buttons, y, hovered) {
  const width = (INNER + GAP) / buttons.length - GAP;
  return buttons.flatMap(({ label, press, pressed, disabled }, index) => {
    const x = MARGIN + index * (width + GAP);
    pen.globalAlpha = disabled ? 0.4 : 1;
    box(pen, pressed ? ACCENT : hovered.includes(label) ? COLORS.hover : COLORS.button, x, y, width, BUTTON, 12);
    write(pen, label, x + width / 2, y + (BUTTON - LINE) / 2, width - GAP, {
      size: TYPE - 2,
      weight: 500,
      align: "center",
    });
    pen.globalAlpha = 1;
    return disabled ? [] : [{ x, y, width, height: BUTTON, label, press }];
  });
}

/**
 * Writes one line, and gives its width.
 *
 * @param {Pen} pen
 * @param {string} text
 * @param {number} x
 * @param {number} top
 * @param {number} width the most that it may take
 * @param {{color?: string, size?: number, weight?: number, align?: CanvasTextAlign}} style
 */
function write(pen, text, x, top, width, { color = COLORS.text, size = TYPE, weight = 400, align = "left" }) {
  Object.assign(pen, { fillStyle: color, font: font(size, weight), textAlign: align });
  const shown = clipped(pen, text, width);
  pen.fillText(shown, x, top + LINE / 2);
  return pen.measureText(shown).width;
}

/**
 * @param {Pen} pen
 * @param {string} color
 * @param {[x: number, y: number, width: number, height: number, radius: number]} place
 */
function box(pen, color, ...place) {
  pen.fillStyle = color;
  pen.beginPath();
  pen.roundRect(...place);
  pen.fill();
}
