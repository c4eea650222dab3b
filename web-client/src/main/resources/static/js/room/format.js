/** Figures as engineers read them: mm, N and degrees, to about three digits. */

/** A bend wider than this, in m, is called straight. */
const STRAIGHT = 100;

/**
 * @param {number} value
 * @param {number} mostDecimals
 */
function number(value, mostDecimals) {
  const size = Math.abs(value);
  const decimals = Math.min(mostDecimals, size >= 99.95 ? 0 : size >= 9.995 ? 1 : 2);
  return value
    .toFixed(decimals)
    .replace(/^-(?=[0.]*$)/, "")
    .replace("-", "−");
}

/** @param {number} metres */
export function millimetres(metres) {
  return `${Number(number(1000 * metres, metres < 0.1 ? 1 : 0))} mm`;
}

/** @param {number} metres */
export function bendRadius(metres) {
  return metres > STRAIGHT ? "straight" : millimetres(metres);
}

/** @param {number} force */
export function newtons(force) {
  return `${number(force, 2)} N`;
}

/** @param {number} radians */
export function degrees(radians) {
  return `${number((radians * 180) / Math.PI, 0)}°`;
}
