import { html, nothing } from "lit";
import { api } from "../ui/api.js";

/** @import { Network } from "../ui/network.js" */
/** @typedef {{code: string, path: string, expiresAt: string}} Issued */

/** A guest link's short code, with the address to type it at and a QR code that spares the typing. */
export class JoinCode {
  #issued;
  #network;
  #image = "";
  #expired = false;

  /**
   * @param {Issued} issued
   * @param {Network} network
   * @param {() => void} expired is called when the code runs out
   */
  constructor(issued, network, expired) {
    this.#issued = issued;
    this.#network = network;
    setTimeout(
      () => {
        this.#expired = true;
        expired();
      },
      Date.parse(issued.expiresAt) - Date.now(),
    );
  }

  /** Fetches the QR code for the address that is chosen now. */
  async loadImage() {
    const { address } = this.#network;
    this.#image = "";
    /** @type {{image: string}} */
    const { image } = await api("POST", "/network/qr-code", { address: address + this.#issued.path });
    if (address === this.#network.address) {
      this.#image = image;
    }
  }

  /**
   * @param {boolean} mayTakePart what its link allows
   * @param {() => void} renew
   */
  draw(mayTakePart, renew) {
    const until = new Date(this.#issued.expiresAt).toLocaleTimeString(undefined, { timeStyle: "short" });
    return html`<section class="join-code ${this.#expired ? "expired" : ""}" aria-label="Joining by code">
      <div class="qr">
        ${this.#image ? html`<img src=${this.#image} alt="QR code that opens the room" />` : nothing}
      </div>
      <div class="grow">
        <p class="muted">To ${mayTakePart ? "take part" : "watch"}, scan this, or open</p>
        <p class="address" translate="no">${this.#shortAddress()}/join</p>
        <p class="muted">and type</p>
        <p class="code" translate="no">${this.#issued.code}</p>
        <p class="row">
          <span class="muted small grow" role="status">
            ${this.#expired ? "These codes have expired." : `Both codes work until ${until}.`}
          </span>
          <button class="button" @click=${renew}>New code</button>
        </p>
      </div>
      ${
        this.#network.selfSigned
          ? html`<p class="muted small advice">
              Their browser first warns that the connection is not private: choose Advanced, then Proceed.
            </p>`
          : nothing
      }
    </section>`;
  }

  /** With a port, the server redirects a browser that tries HTTP. Without, that one would knock at port 80. */
  #shortAddress() {
    const { origin, host, port } = new URL(this.#network.address);
    return port ? host : origin;
  }
}
