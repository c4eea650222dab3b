/** Figures and dates as the pages write them. */

const DIGITS = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

/**
 * @param {number} count
 * @param {string} one
 * @param {string} [many]
 */
export function counted(count, one, many = `${one}s`) {
  return `${count} ${count === 1 ? one : many}`;
}

/** @param {number} bytes */
export function fileSize(bytes) {
  const power = Math.min(2, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${DIGITS.format(bytes / 1024 ** power)} ${["bytes", "kB", "MB"][power]}`;
}

/**
 * A box's sides, in mm unless one is 10 m or more.
 *
 * @param {number[]} metres
 */
export function extent(metres) {
  const large = Math.max(...metres) >= 10;
  return `${metres.map((side) => DIGITS.format(large ? side : 1000 * side)).join(" × ")} ${large ? "m" : "mm"}`;
}

/** @param {string} instant in ISO 8601 */
export function day(instant) {
  return new Date(instant).toLocaleDateString(undefined, { dateStyle: "medium" });
}

/** @param {string} instant in ISO 8601 */
export function moment(instant) {
  return new Date(instant).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

/** @param {string} word */
export function capitalised(word) {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/**
 * The first letters of a name's first two words.
 *
 * @param {string} name
 */
export function initials(name) {
  const letters = name.split(/\s+/).flatMap((word) => word.match(/[\p{L}\p{N}]/u) ?? []);
  return letters.slice(0, 2).join("").toUpperCase() || "?";
}
