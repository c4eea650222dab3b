/** The colours and the type of what is drawn in a headset. They are the dark theme's, which reads on any background. */

export const ACCENT = "#2f7bff";

export const COLORS = {
  card: "#1e2228",
  button: "#343b46",
  hover: "#4a5566",
  text: "#e7eaee",
  muted: "#9aa4b1",
  link: "#8ab9ff",
  warning: "#f2bd5c",
  danger: "#ff8a80",
  strain: "#d92d20",
  success: "#1a7546",
};

/** What is drawn over what, where depth does not decide. */
export const ORDER = { sky: -10, sign: 10, panel: 20, hand: 30, ray: 40 };

/**
 * @param {number} size in pixels of a canvas
 * @param {number} [weight]
 */
export function font(size, weight = 400) {
  return `${weight} ${size}px system-ui, sans-serif`;
}

/** A drawing surface that is not in the page. */
export function newPen() {
  return /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
}

/**
 * The start of a text that fits a width in the pen's font, with an ellipsis if that is not all of it.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {string} text
 * @param {number} width
 */
export function clipped(pen, text, width) {
  if (pen.measureText(text).width <= width) {
    return text;
  }
  const [start] = wrapped(pen, text, width - pen.measureText("…").width, "grapheme");
  return `${start ?? ""}…`;
}

/**
 * Breaks a text into lines, each only when it is asked for. A word that is wider than a line is broken anywhere.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {string} text
 * @param {number} width
 * @param {"word" | "grapheme"} [granularity]
 * @returns {Generator<string>}
 */
export function* wrapped(pen, text, width, granularity = "word") {
  for (const paragraph of text.trim().split(/\s*\n\s*/)) {
    let line = "";
    const pieces = granularity === "word" ? paragraph.split(/(?<=\s)/) : graphemes(paragraph);
    for (const piece of pieces.flatMap((one) => (pen.measureText(one).width > width ? graphemes(one) : [one]))) {
      if (line && pen.measureText((line + piece).trimEnd()).width > width) {
        yield line.trimEnd();
        line = "";
      }
      line += piece;
    }
    if (line) {
      yield line;
    }
  }
}

/** @param {string} text */
function graphemes(text) {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}
