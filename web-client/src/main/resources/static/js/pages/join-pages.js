/** The pages by which guests come into a room: one to type a code, and one to give a name. */
import { html, nothing } from "lit";
import { icon } from "../ui/icons.js";
import { drawCard, heading, showEntry } from "./entry-card.js";
import { field, form } from "./form.js";
import { leaveFor } from "./navigation.js";
import { post } from "./post.js";
import { moment } from "./wording.js";

/** The class of a page whose controls can be hit with a headset's ray. */
const LARGE = "large";

export function showCodeEntry() {
  const code = html`<div class="field">
    <span><label for="code">Code</label></span>
    <input
      id="code"
      name="code"
      class="code"
      autocomplete="off"
      autocapitalize="characters"
      autocorrect="off"
      spellcheck="false"
      enterkeyhint="go"
      aria-describedby="code-help"
      required
    />
    <small id="code-help">Eight letters. Capitals and the dash do not matter.</small>
  </div>`;
  const lookUp = async (/** @type {object} */ values) => {
    /** @type {{path: string}} */
    const { path } = await post("/auth/join", values);
    await leaveFor(path);
  };
  document.title = "Join · Pliant";
  document.body.classList.add(LARGE);
  drawCard(
    html`${heading("Join a room", "Your host finds the code under Share, in the room.")}
      ${form(code, "Continue", lookUp)}
      <p class="muted small">Have an account? <a href="/sign-in">Sign in</a>.</p>`,
  );
}

/**
 * @typedef {object} Offer what a guest link leads to
 * @property {string} roomId
 * @property {string} sceneName
 * @property {boolean} takesPart
 * @property {string} expiresAt
 * @property {string | null} name of whoever follows it, if they are known
 * @property {boolean} signedIn
 */

/** @param {string} token of a link, or its code */
export function showJoin(token) {
  const url = `/auth/join/${token}`;
  const content = (/** @type {Offer} */ offer) => {
    const name = { value: offer.name ?? "", autocomplete: "name", help: "Others in the room see it." };
    return html`${heading(offer.sceneName, "You are invited to this room.")}
      <ul class="facts muted">
        <li>${offer.takesPart ? [icon("cable"), "You can grab and move things."] : [icon("eye"), "You can watch."]}</li>
        <li>${icon("clock")}The link works until ${moment(offer.expiresAt)}.</li>
      </ul>
      ${form(
        offer.signedIn ? html`<p>You join as <strong>${offer.name}</strong>.</p>` : field("Your name", "name", name),
        "Join the room",
        (values) => post(url, values).then(() => leaveFor(`/rooms/${offer.roomId}`)),
      )}
      ${
        offer.signedIn
          ? nothing
          : html`<p class="muted small">Have an account? <a href="/sign-in?next=/join/${token}">Sign in</a> first.</p>`
      }`;
  };
  document.body.classList.add(LARGE);
  return showEntry("Join", url, content, html`<a class="button" href="/join">Type a code</a>`);
}
