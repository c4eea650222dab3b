import { html } from "lit";
import { icon } from "../ui/icons.js";

/**
 * A link or a token that is shown once, with a button that copies it.
 *
 * @param {string} label
 * @param {string} text
 */
export function secret(label, text) {
  const box = Object.assign(document.createElement("input"), { className: "grow", readOnly: true, value: text });
  box.ariaLabel = label;
  box.addEventListener("focus", () => box.select());
  const caption = Object.assign(document.createElement("span"), { role: "status", textContent: "Copy" });
  const copy = async () => {
    box.select();
    try {
      await navigator.clipboard.writeText(text);
      caption.textContent = "Copied";
    } catch {
      caption.textContent = "Press Ctrl+C";
    }
  };
  return html`<div class="row secret">
    ${box}<button type="button" class="button primary" autofocus @click=${copy}>${icon("copy")}${caption}</button>
  </div>`;
}
