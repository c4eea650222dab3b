/** Light or dark: the system's choice until a person makes their own. Importing this module applies it. */

const STORAGE_KEY = "pliant.theme";
const systemDark = matchMedia("(prefers-color-scheme: dark)");
const changes = new EventTarget();
const root = document.documentElement;

withStorage((storage) => {
  const chosen = storage.getItem(STORAGE_KEY);
  if (chosen) {
    root.dataset.theme = chosen;
  }
});
systemDark.addEventListener("change", () => changes.dispatchEvent(new Event("change")));

export function isDark() {
  return root.dataset.theme ? root.dataset.theme === "dark" : systemDark.matches;
}

export function toggleTheme() {
  const chosen = isDark() ? "light" : "dark";
  root.dataset.theme = chosen;
  withStorage((storage) => storage.setItem(STORAGE_KEY, chosen));
  changes.dispatchEvent(new Event("change"));
}

/** @param {() => void} listener */
export function onThemeChange(listener) {
  changes.addEventListener("change", listener);
}

/** @param {(storage: Storage) => void} use */
function withStorage(use) {
  try {
    use(localStorage);
  } catch {
    // A browser that blocks storage keeps the choice for this page only.
  }
}
