import { html, nothing } from "lit";
import { icon } from "../ui/icons.js";

/** A list longer than this starts folded, and can be searched. */
const SHORT = 8;

/** Rows that are drawn at first, and added on request: each is drawn anew several times a second. */
const PAGE = 25;

/** A titled list in the side panel, which stays quick and tidy with hundreds of items. */
export class Listing {
  /** @type {boolean | undefined} undefined until the person has chosen */
  #open;
  #query = "";
  #rows = PAGE;
  #title;
  #changed;

  /**
   * @param {string} title
   * @param {() => void} changed asks for it to be drawn again
   */
  constructor(title, changed) {
    this.#title = title;
    this.#changed = changed;
  }

  /**
   * @template T
   * @param {T[]} items
   * @param {unknown} badge what stands beside the title
   * @param {(item: T) => string} words what a search looks through
   * @param {(item: T) => unknown} row
   */
  draw(items, badge, words, row) {
    const open = this.#open ?? items.length <= SHORT;
    const toggle = () => {
      this.#open = !open;
      this.#changed();
    };
    return html`<h2>
        <button class="fold" aria-expanded=${open} @click=${toggle}>
          <span class="grow">${this.#title}</span>${badge}${icon("chevron")}
        </button>
      </h2>
      ${open ? this.#body(items, words, row) : nothing}`;
  }

  /**
   * @template T
   * @param {T[]} items
   * @param {(item: T) => string} words
   * @param {(item: T) => unknown} row
   */
  #body(items, words, row) {
    const terms = this.#query.toLowerCase().split(/\s+/);
    const found = items.filter((item) => terms.every((term) => words(item).toLowerCase().includes(term)));
    const left = found.length - this.#rows;
    const search = (/** @type {InputEvent} */ event) => {
      this.#query = /** @type {HTMLInputElement} */ (event.target).value;
      this.#rows = PAGE;
      this.#changed();
    };
    const more = () => {
      this.#rows += 4 * PAGE;
      this.#changed();
    };
    const label = `Search ${this.#title.toLowerCase()}`;
    return html`
      ${
        items.length > SHORT || this.#query
          ? html`<input
              type="search"
              aria-label=${label}
              placeholder=${label}
              .value=${this.#query}
              @input=${search}
            />`
          : nothing
      }
      ${found.slice(0, this.#rows).map(row)}
      ${found.length === 0 && this.#query ? html`<p class="muted">Nothing matches.</p>` : nothing}
      ${left > 0 ? html`<button class="button quiet" @click=${more}>Show more (${left} left)</button>` : nothing}
    `;
  }
}
