import { html, nothing } from "lit";
import { api } from "./api.js";
import { remember, remembered } from "./preferences.js";

/** Addresses that lead nowhere from another machine. */
const LOOPBACK = /^((.*\.)?localhost|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/;

/** The address that links for other people start with. It need not be the one at which this page was opened. */
export class Network {
  #lan;
  #addresses;

  /** @param {{lan: boolean, addresses: string[], selfSigned: boolean}} server */
  constructor({ lan, addresses, selfSigned }) {
    // This page's own address is known to work, also through a proxy or into a container.
    const own = LOOPBACK.test(location.hostname) ? [] : [location.origin];
    const chosen = remembered("address");
    this.#lan = lan;
    this.#addresses = [...new Set([...own, ...addresses.map((address) => new URL(address).origin)])];
    this.selfSigned = selfSigned;
    this.address = this.#addresses.find((address) => address === chosen) ?? this.#addresses[0] ?? location.origin;
  }

  static async load() {
    return new Network(await api("GET", "/network"));
  }

  /** Whether other machines can use the address. */
  get reachable() {
    return this.#addresses.length > 0;
  }

  /**
   * A choice where there are several addresses, and advice where there is none.
   *
   * @param {() => void} changed
   */
  control(changed) {
    if (!this.reachable) {
      return html`<p class="notice">
        <span>
          Links open on this computer only.
          ${
            this.#lan
              ? "Connect it to a network to let others in."
              : html`To let headsets and other computers in, restart Pliant with <code>pliant serve --lan</code>.`
          }
        </span>
      </p>`;
    }
    const choose = (/** @type {Event} */ event) => {
      this.address = /** @type {HTMLSelectElement} */ (event.target).value;
      remember("address", this.address);
      changed();
    };
    return this.#addresses.length === 1
      ? nothing
      : html`<label class="field">
          <span>Address</span>
          <select @change=${choose}>
            ${this.#addresses.map(
              (address) =>
                html`<option value=${address} ?selected=${address === this.address}>${new URL(address).host}</option>`,
            )}
          </select>
          <small>The server has several. Choose one that the others can reach.</small>
        </label>`;
  }
}
