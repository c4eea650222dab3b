import { html, nothing } from "lit";
import { api } from "../ui/api.js";
import { openDialog } from "../ui/dialog.js";
import { icon } from "../ui/icons.js";
import { failure, loading } from "./states.js";
import { fileSize, moment } from "./wording.js";

/** @typedef {{revision: number, source: string, author: string | null, savedAt: string}} Revision */
/** @typedef {{name: string, size: number}} StoredFile */

/**
 * Offers the files of any of a scene's revisions.
 *
 * @param {import("./types.js").Scene} scene
 */
export function openDownloads(scene) {
  const { show } = openDialog(`Download ${scene.name}`);
  const body = (/** @type {unknown} */ content) => show(html`<div class="dialog-body">${content}</div>`);
  const path = `/scenes/${scene.id}`;

  /** @param {number} shown */
  const list = async (shown) => {
    try {
      const [revisions, files] = /** @type {[Revision[], StoredFile[]]} */ (
        await Promise.all([api("GET", `${path}/revisions`), api("GET", `${path}/files?revision=${shown}`)])
      );
      const source = revisions.find(({ revision }) => revision === shown)?.source;
      files.sort((one, other) => Number(other.name === source) - Number(one.name === source));
      const rows = files.map(
        ({ name, size }) =>
          html`<li>
            ${icon(name === source ? "file" : "cube")}
            <a
              class="grow truncate"
              href="/api/v1${path}/source?revision=${shown}&file=${encodeURIComponent(name)}"
              download
              >${name}</a
            >
            <span class="muted small">${fileSize(size)}</span>
          </li>`,
      );
      body(
        html`${revisions.length > 1 ? revisionChoice(revisions, shown, list) : nothing}
          <ul class="listing">
            ${rows}
          </ul>
          ${
            scene.mayEdit
              ? html`<p class="muted small">To change the scene, edit ${source} and upload it as a new revision.</p>`
              : nothing
          }`,
      );
    } catch (error) {
      body(failure(error, () => list(shown)));
    }
  };
  body(loading());
  return list(scene.revision);
}

/**
 * @param {Revision[]} revisions
 * @param {number} shown
 * @param {(revision: number) => unknown} choose
 */
function revisionChoice(revisions, shown, choose) {
  const options = revisions.map(
    ({ revision, savedAt, author }) =>
      html`<option value=${revision} ?selected=${revision === shown}>
        ${[revision, moment(savedAt), author].filter(Boolean).join(" · ")}
      </option>`,
  );
  const onChange = (/** @type {Event} */ event) =>
    choose(Number(/** @type {HTMLSelectElement} */ (event.target).value));
  return html`<label class="field"
    ><span>Revision</span
    ><select @change=${onChange}>
      ${options}
    </select></label
  >`;
}
