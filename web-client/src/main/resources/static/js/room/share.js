import { html, nothing } from "lit";
import { api, messageOf } from "../ui/api.js";
import { openDialog } from "../ui/dialog.js";
import { icon } from "../ui/icons.js";
import { Network } from "../ui/network.js";
import { JoinCode } from "./join-code.js";

/** @typedef {{id: string, mayTakePart: boolean, expiresAt: string, path?: string}} Link */

/** @type {[hours: number, label: string][]} */
const LIFETIMES = [
  [1, "1 hour"],
  [24, "1 day"],
  [168, "1 week"],
  [720, "30 days"],
];

const USUAL_LIFETIME = 24;

/**
 * Makes, lists and revokes a room's guest links, and shows their codes.
 *
 * @param {string} roomPath below `/api/v1`
 */
export function openShareDialog(roomPath) {
  new ShareDialog(`${roomPath}/links`);
}

class ShareDialog {
  #dialog = openDialog("Share this room");
  #path;
  /** @type {Link[] | undefined} */
  #links;
  /** @type {Link | undefined} the only one whose address is known */
  #created;
  /** @type {Network | undefined} */
  #network;
  /** @type {{link: Link, code: JoinCode} | undefined} */
  #shown;
  #copied = false;
  #busy = false;
  #error = "";

  /** @param {string} path */
  constructor(path) {
    this.#path = path;
    this.#change(async () => {});
  }

  /** @param {() => Promise<void>} request */
  async #change(request) {
    this.#busy = true;
    this.#error = "";
    this.#draw();
    try {
      this.#network ??= await Network.load();
      await request();
      this.#links = await api("GET", this.#path);
    } catch (error) {
      this.#error = messageOf(error);
    }
    this.#busy = false;
    this.#draw();
  }

  /** @param {SubmitEvent} event */
  async #create(event) {
    event.preventDefault();
    const form = new FormData(/** @type {HTMLFormElement} */ (event.target));
    const wanted = { mayTakePart: form.get("access") === "take-part", hours: Number(form.get("hours")) };
    await this.#change(async () => {
      /** @type {Link} */
      const link = await api("POST", this.#path, wanted);
      this.#created = link;
      this.#copied = false;
      await this.#issueCode(link);
    });
    this.#selectAddress();
  }

  /** @param {Link} link */
  async #issueCode(link) {
    this.#shown = undefined;
    if (this.#network?.reachable) {
      const code = new JoinCode(await api("POST", `${this.#pathOf(link)}/code`), this.#network, () => this.#draw());
      this.#shown = { link, code };
      await code.loadImage();
    }
  }

  /** @param {Link} link */
  async #showCode(link) {
    if (!this.#busy) {
      await this.#change(() => this.#issueCode(link));
    }
  }

  #changeAddress() {
    this.#copied = false;
    return this.#change(async () => this.#shown?.code.loadImage());
  }

  /** @param {Link} link */
  #pathOf(link) {
    return `${this.#path}/${encodeURIComponent(link.id)}`;
  }

  /** @param {Link} link */
  #revoke(link) {
    return this.#change(async () => {
      await api("DELETE", this.#pathOf(link));
      this.#created = this.#created?.id === link.id ? undefined : this.#created;
      this.#shown = this.#shown?.link.id === link.id ? undefined : this.#shown;
    });
  }

  /** @param {string} address */
  async #copy(address) {
    try {
      await navigator.clipboard.writeText(address);
      this.#copied = true;
    } catch {
      this.#error = "The browser does not allow copying from here. The link is selected: copy it yourself.";
      this.#selectAddress();
    }
    this.#draw();
  }

  #selectAddress() {
    this.#dialog.element.querySelector("input")?.select();
  }

  #draw() {
    const shown = this.#shown;
    this.#dialog.show(
      html`<div class="dialog-body share">
        <p class="muted">Anyone with a link can enter this room, and no other, without an account.</p>
        <form @submit=${(/** @type {SubmitEvent} */ event) => this.#create(event)}>
          <label class="field grow">
            <span>Guests may</span>
            <select name="access" autofocus>
              <option value="take-part">Take part</option>
              <option value="watch">Only watch</option>
            </select>
          </label>
          <label class="field grow">
            <span>Expires after</span>
            <select name="hours">
              ${LIFETIMES.map(
                ([hours, label]) =>
                  html`<option value=${hours} ?selected=${hours === USUAL_LIFETIME}>${label}</option>`,
              )}
            </select>
          </label>
          <button class="button primary" ?disabled=${this.#busy}>Create link</button>
        </form>
        ${this.#network?.control(() => this.#changeAddress())}
        ${this.#created && this.#network ? this.#address(this.#network.address + this.#created.path) : nothing}
        ${shown?.code.draw(shown.link.mayTakePart, () => this.#showCode(shown.link))}
        ${this.#error ? html`<p class="notice danger" role="alert">${this.#error}</p>` : nothing}
        <div>
          <h3>Active links</h3>
          ${this.#list()}
        </div>
      </div>`,
    );
  }

  /** @param {string} address */
  #address(address) {
    return html`<div class="new-link">
      <div class="row">
        <input class="grow" readonly aria-label="New link" .value=${address} />
        <button class="button" @click=${() => this.#copy(address)}>
          ${icon(this.#copied ? "check" : "copy")} ${this.#copied ? "Copied" : "Copy"}
        </button>
      </div>
      <p class="muted small">Copy it now: it is not shown again.</p>
    </div>`;
  }

  #list() {
    if (!this.#links?.length) {
      return html`<p class="muted">${this.#links ? "There are none." : this.#busy ? "Loading…" : ""}</p>`;
    }
    const when = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
    return html`<ul class="links">
      ${this.#links.map(
        (link) =>
          html`<li class="row">
            ${icon(link.mayTakePart ? "people" : "eye")}<span>${link.mayTakePart ? "Take part" : "Watch"}</span>
            <span class="muted grow">until ${when.format(new Date(link.expiresAt))}</span>
            ${this.#network?.reachable ? this.#codeButton(link) : nothing}
            <button class="button quiet danger" ?disabled=${this.#busy} @click=${() => this.#revoke(link)}>
              Revoke
            </button>
          </li>`,
      )}
    </ul>`;
  }

  /** @param {Link} link */
  #codeButton(link) {
    return this.#shown?.link.id === link.id
      ? html`<span class="badge accent">Code shown</span>`
      : html`<button class="button quiet" @click=${() => this.#showCode(link)}>New code</button>`;
  }
}
