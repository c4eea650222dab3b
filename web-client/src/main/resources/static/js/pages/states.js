/** What a page, or a part of one, shows in place of its content. */
import { html, nothing } from "lit";
import { ApiError, messageOf } from "../ui/api.js";
import { icon } from "../ui/icons.js";

export function loading() {
  return html`<div class="state" role="status">
    <span class="spinner"></span>
    <p>Loading…</p>
  </div>`;
}

/**
 * @param {import("../ui/icons.js").IconName} picture
 * @param {string} heading
 * @param {string} text
 * @param {unknown} [action] a button or a link
 */
export function state(picture, heading, text, action = nothing) {
  return html`<div class="state">
    ${icon(picture)}
    <h2>${heading}</h2>
    <p>${text}</p>
    ${action}
  </div>`;
}

/**
 * @param {unknown} error
 * @param {() => unknown} retry
 */
export function failure(error, retry) {
  const heading = hasStatus(error, 0) ? "No connection" : "That did not load";
  return state("warning", heading, messageOf(error), html`<button class="button" @click=${retry}>Try again</button>`);
}

/** @param {string} text */
export function errorNotice(text) {
  return html`<p class="notice danger" role="alert">${icon("warning")}<span>${text}</span></p>`;
}

/**
 * @param {unknown} error
 * @param {...number} statuses 0 for a server that was not reached
 */
export function hasStatus(error, ...statuses) {
  return error instanceof ApiError && statuses.includes(error.status);
}
