/** The pages by which people with an account come in, each a card with one form. */
import { html } from "lit";
import { drawCard, heading, showEntry } from "./entry-card.js";
import { field, form, newPasswordField } from "./form.js";
import { afterSignIn, leaveFor, roomOf } from "./navigation.js";
import { post } from "./post.js";
import { state } from "./states.js";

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
          <p class="muted small">
            No account, or forgot your password? Ask an administrator for a link. A sole administrator gets one by
            starting the server with <code>--reset-password</code>.
          </p>
          <a class="button by-code" href="/join">Join a room with a code</a>`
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

export function showNotFound() {
  document.title = "Not found · Pliant";
  const home = html`<a class="button" href="/">Go to the library</a>`;
  drawCard(state("search", "Page not found", "There is nothing at this address.", home));
}
