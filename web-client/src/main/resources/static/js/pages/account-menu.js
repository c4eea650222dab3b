import { html, nothing } from "lit";
import { api, messageOf } from "../ui/api.js";
import { openDialog } from "../ui/dialog.js";
import { isDark, toggleTheme } from "../ui/theme.js";
import { toast } from "../ui/toast.js";
import { field, form, formDialog, newPasswordField } from "./form.js";
import { openMenu } from "./menu.js";
import { leaveFor } from "./navigation.js";
import { post } from "./post.js";
import { secret } from "./secret.js";
import { errorNotice, failure, loading } from "./states.js";
import { capitalised, day } from "./wording.js";

/**
 * @param {Event} event
 * @param {import("./types.js").Me} me
 */
export function openAccountMenu(event, me) {
  openMenu(
    event,
    [
      { label: isDark() ? "Light theme" : "Dark theme", icon: isDark() ? "sun" : "moon", run: toggleTheme },
      { label: "Change password", icon: "lock", run: changePassword },
      { label: "API tokens", icon: "link", run: manageTokens },
      { label: "Sign out", icon: "signOut", run: signOut },
    ],
    html`<header>
      <p class="truncate">${me.username}</p>
      <p class="muted small">${capitalised(me.role ?? "guest")}</p>
    </header>`,
  );
}

function signOut() {
  return post("/auth/sign-out", {}).then(
    () => leaveFor("/sign-in"),
    (error) => toast(messageOf(error), "error"),
  );
}

function changePassword() {
  const current = field("Current password", "current", { autocomplete: "current-password" });
  formDialog("Change password", [current, newPasswordField("New password")], "Change password", async (values) => {
    await api("PUT", "/me/password", values);
    toast("Password changed. Your other browsers are signed out.");
  });
}

function manageTokens() {
  const { element, show } = openDialog("API tokens");
  const body = (/** @type {unknown} */ content) => show(html`<div class="dialog-body">${content}</div>`);

  /** @param {object} values */
  const create = async (values) => {
    /** @type {{secret: string}} */
    const token = await api("POST", "/me/tokens", values);
    await list([
      html`<p class="notice success">Copy the token now: it is not shown again.</p>`,
      secret("Token", token.secret),
    ]);
  };
  const revoke = (/** @type {string} */ id) =>
    api("DELETE", `/me/tokens/${id}`).then(
      () => list(),
      (error) => list(errorNotice(messageOf(error))),
    );
  /** @param {unknown} [news] */
  const list = async (news = nothing) => {
    try {
      /** @type {{id: string, name: string, createdAt: string}[]} */
      const tokens = await api("GET", "/me/tokens");
      const rows = tokens.map(
        (token) =>
          html`<li>
            <span class="grow truncate">${token.name}</span><span class="muted small">${day(token.createdAt)}</span>
            <button class="button quiet danger" aria-label="Revoke ${token.name}" @click=${() => revoke(token.id)}>
              Revoke
            </button>
          </li>`,
      );
      body(
        html`<p class="muted">
            A script that sends a token as <code>Authorization: Bearer …</code> acts as you. See the
            <a href="/swagger-ui/index.html" target="_blank">API reference</a>.
          </p>
          ${news}
          ${
            rows.length
              ? html`<ul class="listing">
                  ${rows}
                </ul>`
              : nothing
          }
          ${form(field("Name of a new token", "name", { help: "Say what it is for." }), "Make token", create)}`,
      );
      element.querySelector("input")?.focus();
    } catch (error) {
      body([news, failure(error, () => list(news))]);
    }
  };
  body(loading());
  return list();
}
