/** The bars round the view: the title, the tools, and what the room has to announce. */

import { html, nothing } from "lit";
import { icon } from "../ui/icons.js";
import { isDark, toggleTheme } from "../ui/theme.js";
import { showControls } from "./hints.js";
import { avatar } from "./inspector.js";
import { openShareDialog } from "./share.js";

/** More people than this are shown as a number. */
const MOST_AVATARS = 4;

/** A clock that runs at more than this share of real time is not worth a notice. */
export const NOTICEABLY_SLOW = 0.9;

/** @typedef {import("./room-page.js").RoomPage} RoomPage */

/** @param {RoomPage} page */
export function titleBar({ entry, summary }) {
  const watching = !(summary.live ? summary.mayTakePart : entry.you.mayTakePart);
  return html`<div class="panel bar title-bar">
    ${
      entry.you.role === "guest"
        ? html`<span class="brand">${icon("cable")}</span>`
        : html`<a class="button quiet icon-only" href="/" aria-label="Back to the library" title="Back to the library">
            ${icon("back")}
          </a>`
    }
    <h1 class="truncate" title=${entry.view.name}>${entry.view.name}</h1>
    ${watching ? html`<span class="badge accent">${icon("eye")} Watching</span>` : nothing}
    ${
      entry.room.outdated
        ? html`<span class="badge warning" title="The scene has been saved again since this room opened."
            >Older revision</span
          >`
        : nothing
    }
  </div>`;
}

/** @param {RoomPage} page */
export function peopleBar(page) {
  const { people } = page.summary;
  const more = people.length - MOST_AVATARS;
  return html`<div class="panel bar people-bar">
    <span class="avatars" ?hidden=${people.length === 0}>
      ${people.slice(0, MOST_AVATARS).map(avatar)}${more > 0 ? html`<span class="badge">+${more}</span>` : nothing}
    </span>
    ${page.headsets.buttons()}
    ${
      page.entry.you.mayInvite
        ? html`<button class="button primary" @click=${() => openShareDialog(page.path)}>${icon("link")} Share</button>`
        : nothing
    }
    ${tool("panel", "Details", () => page.toggleInspector(), { pressed: page.inspecting })}
  </div>`;
}

/** @param {RoomPage} page */
export function toolBar(page) {
  const { live, paused } = page.summary;
  const disabled = !live;
  return html`<div class="panel bar tool-bar" role="group" aria-label="Tools">
    ${
      page.entry.you.mayTakePart
        ? html`${tool("tie", "Tie cables", () => page.toggleTying(), { disabled: disabled || paused, pressed: page.handling.tying })}
            <hr />
            ${tool(paused ? "play" : "pause", paused ? "Resume" : "Pause", () => page.togglePause(), { disabled })}
            ${tool("reset", "Reset", () => page.reset(), { disabled })}
            <hr />`
        : nothing
    }
    ${tool("fit", "Fit to view", () => page.fit("subject"))}
    ${tool(isDark() ? "sun" : "moon", isDark() ? "Light theme" : "Dark theme", toggleTheme)}
    ${tool("help", "Controls", showControls)}
  </div>`;
}

/**
 * @param {import("../ui/icons.js").IconName} name
 * @param {string} label
 * @param {() => void} action
 * @param {{disabled?: boolean, pressed?: boolean}} [state]
 */
function tool(name, label, action, { disabled = false, pressed } = {}) {
  return html`<button
    class="button quiet icon-only"
    aria-label=${label}
    aria-pressed=${pressed ?? nothing}
    title=${label}
    ?disabled=${disabled}
    @click=${action}
  >
    ${icon(name)}
  </button>`;
}

/** @param {RoomPage} page */
export function announcement(page) {
  const { live, paused, pausedBy, clockRate, mayTakePart } = page.summary;
  if (!live && page.interruption !== undefined) {
    return html`<div class="panel banner warning">
      <span class="spinner"></span><span>${page.interruption || "The connection was lost."} Reconnecting…</span>
      <button class="button" @click=${() => page.connection.retryNow()}>Try now</button>
    </div>`;
  }
  if (!live) {
    return html`<div class="panel banner"><span class="spinner"></span><span>Joining the room…</span></div>`;
  }
  if (paused) {
    return html`<div class="panel banner">
      ${icon("pause")}<span class="truncate">Paused${pausedBy ? html` by <bdi>${pausedBy}</bdi>` : nothing}</span>
      ${mayTakePart ? html`<button class="button" @click=${() => page.togglePause()}>Resume</button>` : nothing}
    </div>`;
  }
  if (clockRate < NOTICEABLY_SLOW) {
    return html`<div class="panel banner warning">
      ${icon("clock")}<span>The server is busy: time runs at ${Math.max(1, Math.round(100 * clockRate))}% speed.</span>
    </div>`;
  }
  return nothing;
}
