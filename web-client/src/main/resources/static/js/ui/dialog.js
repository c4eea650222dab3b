import { html, render } from "lit";
import { icon } from "./icons.js";

/**
 * Opens a modal dialog, which leaves the page when it closes.
 *
 * @param {string} title
 * @returns {{element: HTMLDialogElement, show: (content: unknown) => void}} `show` draws, or draws again, what is
 *   under the title: a `.dialog-body` and perhaps a `<footer>`
 */
export function openDialog(title) {
  const element = document.createElement("dialog");
  element.ariaLabel = title;
  element.addEventListener("close", () => element.remove());
  document.body.append(element);
  const show = (/** @type {unknown} */ content) => {
    render(
      html`<header>
          <h2>${title}</h2>
          <button class="button quiet icon-only" aria-label="Close" @click=${() => element.close()}>
            ${icon("close")}
          </button>
        </header>
        ${content}`,
      element,
    );
    if (element.isConnected && !element.open) {
      element.showModal();
    }
  };
  return { element, show };
}

/**
 * Asks before something that cannot be undone.
 *
 * @param {string} title
 * @param {string} consequence
 * @param {string} action the text of the button that goes ahead
 * @returns {Promise<boolean>}
 */
export function confirmAction(title, consequence, action) {
  const { element, show } = openDialog(title);
  show(
    html`<div class="dialog-body"><p>${consequence}</p></div>
      <footer>
        <button class="button" autofocus @click=${() => element.close()}>Cancel</button>
        <button class="button primary danger" @click=${() => element.close("confirmed")}>${action}</button>
      </footer>`,
  );
  return new Promise((resolve) => {
    element.addEventListener("close", () => resolve(element.returnValue === "confirmed"));
  });
}
