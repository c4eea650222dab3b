/** Light or dark: the system's choice until a person makes their own. Importing this module applies it. */

import { remember, remembered } from "./preferences.js";

const systemDark = matchMedia("(prefers-color-scheme: dark)");
const changes = new EventTarget();
const root = document.documentElement;

const earlier = remembered("theme");
if (earlier) {
  root.dataset.theme = earlier;
}
systemDark.addEventListener("change", () => changes.dispatchEvent(new Event("change")));

export function isDark() {
  return root.dataset.theme ? root.dataset.theme === "dark" : systemDark.matches;
}

export function toggleTheme() {
  const chosen = isDark() ? "light" : "dark";
  root.dataset.theme = chosen;
  remember("theme", chosen);
  changes.dispatchEvent(new Event("change"));
}

/** @param {() => void} listener */
export function onThemeChange(listener) {
  changes.addEventListener("change", listener);
}
