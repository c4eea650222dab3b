import { html, render } from "lit";
import { icon } from "../ui/icons.js";

/** @typedef {{label: string, icon: import("../ui/icons.js").IconName, run: () => unknown, danger?: boolean}} MenuItem */

/** Between a menu and its button or the window's edge, in px. */
const GAP = 6;

/**
 * Opens a menu at the button that was pressed. Arrows move through it; Escape, Tab or a click elsewhere closes it.
 *
 * @param {Event} event
 * @param {MenuItem[]} items
 * @param {unknown} [heading]
 */
export function openMenu(event, items, heading) {
  const button = /** @type {HTMLElement} */ (event.currentTarget);
  if (button.ariaExpanded === "true") {
    // This very press has just closed its menu.
    return;
  }
  const menu = Object.assign(document.createElement("div"), { className: "menu panel", popover: "auto", role: "menu" });
  const close = () => {
    menu.hidePopover();
    button.ariaExpanded = "false";
    button.focus();
  };
  const choose = (/** @type {MenuItem} */ item) => {
    close();
    item.run();
  };
  const entries = items.map(
    (item) =>
      html`<button role="menuitem" class=${item.danger ? "danger" : ""} @click=${() => choose(item)}>
        ${icon(item.icon)}${item.label}
      </button>`,
  );
  render([heading, entries], menu);
  const buttons = [...menu.querySelectorAll("button")];
  menu.addEventListener("keydown", (press) => {
    const at = buttons.findIndex((entry) => entry === document.activeElement);
    const next = { ArrowDown: (at + 1) % buttons.length, ArrowUp: at - 1, Home: 0, End: -1 }[press.key];
    if (next !== undefined) {
      press.preventDefault();
      buttons.at(next)?.focus();
    } else if (press.key === "Tab" || press.key === "Escape") {
      close();
    }
  });
  menu.addEventListener("toggle", () => {
    const open = menu.matches(":popover-open");
    button.ariaExpanded = String(open);
    if (!open) {
      menu.remove();
    }
  });
  document.body.append(menu);
  menu.showPopover();
  place(menu, button.getBoundingClientRect());
  buttons[0].focus({ preventScroll: true });
}

/**
 * Under the button, or over it where there is no room.
 *
 * @param {HTMLElement} menu
 * @param {DOMRect} button
 */
function place(menu, button) {
  const fitsBelow = button.bottom + menu.offsetHeight + 2 * GAP < innerHeight;
  const top = fitsBelow ? button.bottom + GAP : Math.max(GAP, button.top - GAP - menu.offsetHeight);
  menu.style.top = `${scrollY + top}px`;
  menu.style.left = `${scrollX + Math.max(GAP, button.right - menu.offsetWidth)}px`;
}
