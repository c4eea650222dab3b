/** The card in the middle of the page that greets whoever is not in yet. */
import { html, nothing, render } from "lit";
import { messageOf, request } from "../ui/api.js";
import { brand } from "./frame.js";
import { failure, hasStatus, loading, state } from "./states.js";

const SIGN_IN = html`<a class="button" href="/sign-in">Go to sign-in</a>`;

/**
 * Asks the server what the page is to offer, and shows that or why not.
 *
 * @template T
 * @param {string} title
 * @param {string} url
 * @param {(answer: T) => unknown} content
 * @param {unknown} [instead] where to go if the link does not work
 */
export async function showEntry(title, url, content, instead = SIGN_IN) {
  document.title = `${title} · Pliant`;
  drawCard(loading());
  try {
    const text = await (await request(url)).text();
    drawCard(content(JSON.parse(text || "null")));
  } catch (error) {
    drawCard(
      hasStatus(error, 400, 404, 410)
        ? state("link", "This link does not work", messageOf(error), instead)
        : failure(error, () => showEntry(title, url, content, instead)),
    );
  }
}

/**
 * @param {string} title
 * @param {string} [lead]
 */
export function heading(title, lead) {
  return html`<header>
    <h1>${title}</h1>
    ${lead ? html`<p class="muted">${lead}</p>` : nothing}
  </header>`;
}

/** @param {unknown} content */
export function drawCard(content) {
  render(
    html`<main class="entry">
      ${brand()}
      <div class="panel stack">${content}</div>
    </main>`,
    document.body,
  );
  /** @type {HTMLElement | null} */ (document.querySelector("form :is(input:not([readonly]), button)"))?.focus();
}
