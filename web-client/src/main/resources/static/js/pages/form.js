import { html, nothing, render } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import { messageOf } from "../ui/api.js";
import { openDialog } from "../ui/dialog.js";
import { errorNotice } from "./states.js";

/** @typedef {(values: Record<string, string>) => Promise<unknown>} Submit */

/**
 * A form that waits for its action, and shows why it failed without losing what was typed.
 *
 * @param {unknown} fields
 * @param {string} action the text of its button
 * @param {Submit} submit
 * @param {() => void} [cancel] gives it a second button
 */
export function form(fields, action, submit, cancel) {
  const element = document.createElement("form");
  element.className = "stack";
  const draw = (busy = false, error = "") => {
    element.ariaBusy = String(busy);
    render(
      html`${fields} ${error ? errorNotice(error) : nothing}
        <div class="form-buttons">
          ${cancel ? html`<button type="button" class="button" @click=${cancel}>Cancel</button>` : nothing}
          <button class="button primary">${action}</button>
        </div>`,
      element,
    );
  };
  element.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (element.ariaBusy === "true") {
      return;
    }
    const values = Object.fromEntries([...new FormData(element)].map(([name, value]) => [name, String(value)]));
    draw(true);
    try {
      await submit(values);
      draw();
    } catch (error) {
      draw(false, messageOf(error));
    }
  });
  draw();
  return element;
}

/**
 * A form in a dialog, which closes once the action has worked.
 *
 * @param {string} title
 * @param {unknown} fields
 * @param {string} action
 * @param {Submit} submit
 */
export function formDialog(title, fields, action, submit) {
  const { element, show } = openDialog(title);
  const close = () => element.close();
  show(html`<div class="dialog-body">${form(fields, action, (values) => submit(values).then(close), close)}</div>`);
  const first = element.querySelector("input");
  first?.focus();
  first?.select();
}

/**
 * A line of text that must be filled in.
 *
 * @param {string} label
 * @param {string} name
 * @param {{value?: string, help?: string, autocomplete?: string, readonly?: boolean}} [options] a field is masked if
 *   its `autocomplete` is that of a password
 */
export function field(label, name, { value = "", help, autocomplete = "off", readonly = false } = {}) {
  return html`<div class="field">
    <span><label for=${name}>${label}</label></span>
    <input
      id=${name}
      name=${name}
      type=${autocomplete.endsWith("password") ? "password" : "text"}
      value=${value}
      autocomplete=${autocomplete}
      autocapitalize=${name === "username" ? "none" : "sentences"}
      spellcheck="false"
      aria-describedby=${ifDefined(help && `${name}-help`)}
      ?readonly=${readonly}
      required
    />
    ${help ? html`<small id="${name}-help">${help}</small>` : nothing}
  </div>`;
}

/** @param {string} label */
export function newPasswordField(label) {
  return field(label, "password", { autocomplete: "new-password", help: "At least 8 characters." });
}

/**
 * One of a group of radio buttons, as a row.
 *
 * @param {string} group
 * @param {string} value
 * @param {boolean} chosen
 * @param {unknown} content
 */
export function choice(group, value, chosen, content) {
  return html`<label class="choice"
    ><input type="radio" name=${group} value=${value} ?checked=${chosen} />${content}</label
  >`;
}
