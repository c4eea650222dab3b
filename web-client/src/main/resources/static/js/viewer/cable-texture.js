/** What is painted on a cable. A texture's x is the level on the colour scale, and its y runs once round the cable. */

import { CanvasTexture, Color, RepeatWrapping, SRGBColorSpace } from "three";

/**
 * Viridis (Smith and van der Walt 2015), which grows evenly lighter and so reads with any colour vision. Its darkest
 * eighth is left out, since that is lost on a dark page.
 */
export const COLOR_MAP = ["#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725"];

/** What is beyond a limit is striped in these two, so that it does not stand out by hue alone. */
export const BEYOND_LIMIT = ["#e01b24", "#ffffff"];

const WIDTH = 256;
const HEIGHT = 64;

/** The stripe that shows twist covers a twelfth of the way round, in texels. */
const STRIPE = 5;

/**
 * The many branches of a harness share a few textures.
 *
 * @type {Map<string | number, CanvasTexture>}
 */
const painted = new Map();

/**
 * The cable's own colour, with one wide stripe and two narrow ones, so that one is always in view.
 *
 * @param {string} color
 */
export function plainTexture(color) {
  const { r, g, b } = new Color(color);
  const light = 0.2126 * r + 0.7152 * g + 0.0722 * b > 0.45;
  return paint(color, (canvas) => {
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, WIDTH, HEIGHT);
    stripes(canvas, light ? "#000000b0" : "#ffffffa8");
  });
}

/** @param {number} limit the level from which the cable is marked as beyond its limit; 1 for never */
export function mapTexture(limit) {
  return paint(limit, (canvas) => {
    const gradient = canvas.createLinearGradient(0, 0, WIDTH, 0);
    COLOR_MAP.forEach((color, index) => gradient.addColorStop(index / (COLOR_MAP.length - 1), color));
    canvas.fillStyle = gradient;
    canvas.fillRect(0, 0, WIDTH, HEIGHT);
    stripes(canvas, "#ffffff38");
    for (let y = 0; y < HEIGHT; y += HEIGHT / 8) {
      canvas.fillStyle = BEYOND_LIMIT[0];
      canvas.fillRect(limit * WIDTH, y, WIDTH, HEIGHT / 8);
      canvas.fillStyle = BEYOND_LIMIT[1];
      canvas.fillRect(limit * WIDTH, y, WIDTH, HEIGHT / 32);
    }
  });
}

/**
 * @param {CanvasRenderingContext2D} canvas
 * @param {string} color
 */
function stripes(canvas, color) {
  canvas.fillStyle = color;
  canvas.fillRect(0, HEIGHT / 8, WIDTH, STRIPE);
  canvas.fillRect(0, HEIGHT / 2, WIDTH, STRIPE / 3);
  canvas.fillRect(0, (13 * HEIGHT) / 16, WIDTH, STRIPE / 3);
}

/**
 * @param {string | number} key what tells this texture from the others
 * @param {(canvas: CanvasRenderingContext2D) => void} draw
 */
function paint(key, draw) {
  const known = painted.get(key);
  if (known) {
    return known;
  }
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
  draw(/** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d")));
  const texture = new CanvasTexture(canvas);
  texture.colorSpace = SRGBColorSpace;
  texture.wrapT = RepeatWrapping;
  texture.anisotropy = 4;
  painted.set(key, texture);
  return texture;
}
