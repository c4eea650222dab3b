/** What the pages of people who are signed in share: the top bar, and keeping their content fresh. */
import { html, nothing, render } from "lit";
import { api, messageOf } from "../ui/api.js";
import { icon } from "../ui/icons.js";
import { toast } from "../ui/toast.js";
import { openAccountMenu } from "./account-menu.js";
import { askToSignIn, leaveFor } from "./navigation.js";
import { failure, hasStatus, loading } from "./states.js";
import { initials } from "./wording.js";

/** @typedef {import("./types.js").Me} Me */

/** How often a visible page asks for news, in ms: soon enough to see a colleague arrive. */
const REFRESH_PERIOD = 5000;

export function brand() {
  return html`<a class="brand" href="/"><img src="/icon.svg" alt="" />Pliant</a>`;
}

/** @param {string} name */
export function avatar(name) {
  return html`<span class="avatar" aria-hidden="true">${initials(name)}</span>`;
}

/**
 * A page under the top bar. While the server cannot be reached it keeps what it has, says so, and goes on trying.
 *
 * @template T what it loads
 */
export class Frame {
  /** @type {{me: Me, data: T} | undefined} */
  loaded;
  /** @type {unknown} */
  #error;
  #latest = 0;
  #load;
  #content;

  /**
   * @param {string} title
   * @param {(me: Me) => Promise<T>} load
   * @param {(data: T, me: Me) => unknown} content
   */
  constructor(title, load, content) {
    this.#load = load;
    this.#content = content;
    document.title = `${title} · Pliant`;
    const refreshIfSeen = () => document.hidden || this.refresh();
    document.addEventListener("visibilitychange", refreshIfSeen);
    const poll = async () => {
      await refreshIfSeen();
      setTimeout(poll, REFRESH_PERIOD);
    };
    this.draw();
    this.refresh().then(() => setTimeout(poll, REFRESH_PERIOD));
  }

  /** Loads again and draws. An answer that a later request has overtaken is dropped. */
  async refresh() {
    const turn = ++this.#latest;
    try {
      /** @type {Me} */
      const me = await api("GET", "/me");
      if (me.guest) {
        await leaveFor(`/rooms/${me.rooms.at(-1)}`);
      }
      const data = await this.#load(me);
      if (turn === this.#latest) {
        this.loaded = { me, data };
        this.#error = undefined;
      }
    } catch (error) {
      if (hasStatus(error, 401)) {
        await askToSignIn();
      }
      this.#error = error;
    }
    this.draw();
  }

  /**
   * Waits for a change on the server, says how it went, and shows the result.
   *
   * @param {Promise<unknown>} change
   * @param {string} done
   */
  async report(change, done) {
    await change.then(
      () => toast(done),
      (error) => toast(messageOf(error), "error"),
    );
    await this.refresh();
  }

  draw() {
    render(
      html`${topBar(this.loaded?.me)} ${this.#banner()}
        <main class="page">${this.#main()}</main>`,
      document.body,
    );
  }

  #main() {
    if (this.loaded) {
      return this.#content(this.loaded.data, this.loaded.me);
    }
    return this.#error ? failure(this.#error, () => this.refresh()) : loading();
  }

  #banner() {
    if (!this.loaded || !this.#error) {
      return nothing;
    }
    const reason = hasStatus(this.#error, 0) ? "No connection to the server." : messageOf(this.#error);
    return html`<p class="notice warning banner" role="alert">${icon("warning")}${reason} Trying again…</p>`;
  }
}

/** @param {Me | undefined} me */
function topBar(me) {
  const link = (/** @type {string} */ path, /** @type {string} */ label) =>
    html`<a href=${path} aria-current=${location.pathname === path ? "page" : "false"}>${label}</a>`;
  return html`<header class="top-bar">
    ${brand()}
    <nav class="grow" aria-label="Pages">
      ${link("/", "Library")} ${me?.role === "administrator" ? link("/people", "People") : nothing}
    </nav>
    ${
      me
        ? html`<button
            class="button quiet account"
            aria-label="Account: ${me.name}"
            aria-haspopup="menu"
            @click=${(/** @type {Event} */ event) => openAccountMenu(event, me)}
          >
            ${avatar(me.name)}<span class="truncate">${me.name}</span>
          </button>`
        : nothing
    }
  </header>`;
}
