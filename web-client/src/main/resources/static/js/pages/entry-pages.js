/** The pages by which people come in, each a card with one form. */
import { html, nothing, render } from "lit";
import { messageOf, request } from "../ui/api.js";
import { icon } from "../ui/icons.js";
import { field, form, newPasswordField } from "./form.js";
import { brand } from "./frame.js";
import { afterSignIn, leaveFor, roomOf } from "./navigation.js";
import { post } from "./post.js";
import { failure, hasStatus, loading, state } from "./states.js";
import { moment } from "./wording.js";

/** The example that a new administrator sees first. */
const FIRST_EXAMPLE = "engine-bay";

/** @param {string} token */
export function showSetup(token) {
  const url = `/auth/setup/${token}`;
  const fields = html`${field("Your name", "name", { autocomplete: "name", help: "Others see it in rooms." })}
  ${field("Username", "username", { autocomplete: "username" })} ${newPasswordField("Password")}`;
  const create = async (/** @type {object} */ values) => {
    await post(url, values);
    await leaveFor(await roomOf(FIRST_EXAMPLE).catch(() => "/"));
  };
  return showEntry("Set up", url, () => [
    heading("Welcome to Pliant", "Create the administrator’s account. An example opens next."),
    form(fields, "Create account", create),
  ]);
}

export function showSignIn() {
  const url = "/auth/sign-in";
  const fields = html`${field("Username", "username", { autocomplete: "username" })}
  ${field("Password", "password", { autocomplete: "current-password" })}`;
  return showEntry("Sign in", url, (/** @type {{setUp: boolean}} */ { setUp }) =>
    setUp
      ? html`${heading("Sign in")}
          ${form(fields, "Sign in", (values) => post(url, values).then(() => leaveFor(afterSignIn())))}
          <p class="muted small">No account, or forgot your password? Ask an administrator for a link.</p>`
      : state("lock", "Not set up yet", "Open the one-time link that Pliant printed where it was started."),
  );
}

/** @param {string} token */
export function showInvitation(token) {
  const url = `/auth/invitation/${token}`;
  return showEntry("Choose a password", url, (/** @type {import("./types.js").Person} */ person) => [
    person.invited
      ? heading(`Welcome, ${person.name}`, "Choose a password to finish your account.")
      : heading("Choose a new password", "It signs you out everywhere else."),
    form(
      html`${field("Username", "username", { value: person.username, autocomplete: "username", readonly: true })}
      ${newPasswordField("Password")}`,
      "Save and sign in",
      ({ password }) => post(url, { password }).then(() => leaveFor("/")),
    ),
  ]);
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

/** @param {string} token */
export function showJoin(token) {
  const url = `/auth/join/${token}`;
  return showEntry("Join", url, (/** @type {Offer} */ offer) => {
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
  });
}

export function showNotFound() {
  document.title = "Not found · Pliant";
  const home = html`<a class="button" href="/">Go to the library</a>`;
  drawCard(state("search", "Page not found", "There is nothing at this address.", home));
}

/**
 * Asks the server what the page is to offer, and shows that or why not.
 *
 * @template T
 * @param {string} title
 * @param {string} url
 * @param {(answer: T) => unknown} content
 */
async function showEntry(title, url, content) {
  document.title = `${title} · Pliant`;
  drawCard(loading());
  try {
    const text = await (await request(url)).text();
    drawCard(content(JSON.parse(text || "null")));
    /** @type {HTMLElement | null} */ (document.querySelector("form :is(input:not([readonly]), button)"))?.focus();
  } catch (error) {
    const signIn = html`<a class="button" href="/sign-in">Go to sign-in</a>`;
    drawCard(
      hasStatus(error, 404, 410)
        ? state("link", "This link does not work", messageOf(error), signIn)
        : failure(error, () => showEntry(title, url, content)),
    );
  }
}

/**
 * @param {string} title
 * @param {string} [lead]
 */
function heading(title, lead) {
  return html`<header>
    <h1>${title}</h1>
    ${lead ? html`<p class="muted">${lead}</p>` : nothing}
  </header>`;
}

/** @param {unknown} content */
function drawCard(content) {
  render(
    html`<main class="entry">
      ${brand()}
      <div class="panel stack">${content}</div>
    </main>`,
    document.body,
  );
}
