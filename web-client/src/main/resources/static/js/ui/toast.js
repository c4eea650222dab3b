/** How long a message stays, in ms: time to read two lines. */
const READING_TIME = 5000;

/** More than this many at once would cover the page. */
const MOST_SHOWN = 3;

// Screen readers announce only what is added to a live region that was already there.
const region = document.createElement("div");
region.className = "toasts";
region.role = "status";
document.body.append(region);

/**
 * Shows a short message that goes away by itself.
 *
 * @param {string} text
 * @param {"info" | "error"} [kind]
 */
export function toast(text, kind = "info") {
  const message = document.createElement("div");
  message.className = `toast ${kind}`;
  message.textContent = text;
  [...region.children].find((shown) => shown.textContent === text)?.remove();
  region.append(message);
  if (region.children.length > MOST_SHOWN) {
    region.firstElementChild?.remove();
  }
  setTimeout(() => message.remove(), READING_TIME);
}
