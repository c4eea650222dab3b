import { api, ApiError } from "../ui/api.js";

/** The wait before the first new try, in ms. It doubles each time up to the longest. */
const FIRST_WAIT = 400;
const LONGEST_WAIT = 8000;

/** How often a silent room is asked whether it is there, in ms. A browser may take minutes to notice a dead network. */
const PULSE = 4000;

/** After this many pulses without a word the socket counts as lost. */
const MOST_SILENT_PULSES = 3;

/** The close code of a socket that ended without a goodbye. */
const LOST = 1006;

/**
 * @typedef {object} Listener
 * @property {(sentence: string | null) => void} received a frame came, perhaps with something to tell people
 * @property {(reason: string) => void} interrupted the socket closed, and a new one will be tried
 * @property {(cause: ApiError | {code: number, reason: string}) => void} ended there is no use in trying again
 */

/** Keeps a socket open to a room, and feeds the model from it. */
export class Connection {
  #path;
  #listener;
  #wait = FIRST_WAIT;
  #retry = 0;
  #silentPulses = 0;
  /** @type {WebSocket | undefined} */
  #socket;

  /**
   * @param {string} path the room's, below `/api/v1`
   * @param {(send: (frame: Int8Array<ArrayBuffer>) => void) => unknown} newModel
   * @param {Listener} listener
   */
  constructor(path, newModel, listener) {
    this.#path = path;
    this.#listener = listener;
    this.model = /** @type {import("./model.js").RoomModel} */ (newModel((frame) => this.#send(frame)));
    setInterval(() => this.#pulse(), PULSE);
    addEventListener("online", () => this.retryNow());
    this.#open();
  }

  retryNow() {
    if (this.#retry) {
      clearTimeout(this.#retry);
      this.#reconnect();
    }
  }

  #open() {
    const socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}/api/v1${this.#path}/socket`);
    socket.binaryType = "arraybuffer";
    socket.onopen = () => this.model.opened();
    socket.onmessage = (event) => this.#receive(new Int8Array(event.data));
    socket.onclose = (event) => this.#closed(event.code, event.reason);
    this.#socket = socket;
    this.#silentPulses = 0;
  }

  /** @param {Int8Array<ArrayBuffer>} frame */
  #send(frame) {
    if (this.#socket?.readyState === WebSocket.OPEN) {
      this.#socket.send(frame);
    }
  }

  /** @param {Int8Array} frame */
  #receive(frame) {
    this.#silentPulses = 0;
    this.#wait = FIRST_WAIT;
    this.#listener.received(this.model.receive(frame, performance.now() / 1000));
  }

  #pulse() {
    if (!this.#socket) {
      return;
    }
    if (++this.#silentPulses > MOST_SILENT_PULSES) {
      this.#closed(LOST, "");
    } else if (this.#silentPulses > 1) {
      this.model.ping();
    }
  }

  /**
   * @param {number} code
   * @param {string} reason
   */
  #closed(code, reason) {
    if (this.#socket) {
      Object.assign(this.#socket, { onmessage: null, onclose: null }).close();
      this.#socket = undefined;
    }
    if (this.model.closed(code)) {
      this.#listener.interrupted(reason);
      this.#retryLater();
    } else {
      this.#listener.ended({ code, reason });
    }
  }

  #retryLater() {
    // Spread out, so that a whole class does not come back in the same instant.
    this.#retry = setTimeout(() => this.#reconnect(), this.#wait * (0.5 + Math.random()));
    this.#wait = Math.min(2 * this.#wait, LONGEST_WAIT);
  }

  /** A browser hides why a socket was refused, so the room is asked over HTTP first. */
  async #reconnect() {
    this.#retry = 0;
    try {
      await api("GET", this.#path);
      this.#open();
    } catch (error) {
      if (error instanceof ApiError && [401, 403, 404].includes(error.status)) {
        this.#listener.ended(error);
      } else {
        this.#retryLater();
      }
    }
  }
}
