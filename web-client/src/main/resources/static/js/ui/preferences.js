/** A person's choices, kept in this browser. One that blocks storage keeps them for the page only. */

/** @param {string} name */
export function remembered(name) {
  try {
    return localStorage.getItem(`pliant.${name}`);
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {string} value
 */
export function remember(name, value) {
  try {
    localStorage.setItem(`pliant.${name}`, value);
  } catch {
    // The page that asked still has the choice.
  }
}
