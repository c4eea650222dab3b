/** Sends files to the library behind a dialog that shows progress, asks for a unit if need be, and explains a refusal. */
import { html, nothing } from "lit";
import { ApiError, messageOf } from "../ui/api.js";
import { openDialog } from "../ui/dialog.js";
import { choice, form } from "./form.js";
import { post } from "./post.js";
import { errorNotice, hasStatus } from "./states.js";
import { counted, extent, fileSize } from "./wording.js";

/** @import { NamedFile } from "./file-choice.js" */
/** @import { Scene, UnitQuestion } from "./types.js" */

/** @type {Record<string, string>} */
const UNIT_NAMES = { mm: "Millimetres", cm: "Centimetres", m: "Metres", in: "Inches", ft: "Feet", um: "Micrometres" };

/** Units that are offered only where they are the likely one, or the file's own. */
const RARE_UNITS = ["ft", "um"];

/**
 * @param {string} url
 * @param {NamedFile[]} files
 * @returns {Promise<Scene | undefined>} once the dialog closes; the scene if it was saved
 */
export async function upload(url, files) {
  if (!files.length) {
    return undefined;
  }
  const { element, show } = openDialog("Upload");
  const body = (/** @type {unknown} */ content) => show(html`<div class="dialog-body">${content}</div>`);
  const close = () => element.close();
  const leaving = new AbortController();
  /** @type {Scene | undefined} */
  let saved;

  /** @param {string} [unit] */
  const send = async (unit) => {
    const onProgress = (/** @type {number} */ share) => body(progress(files, share, close));
    try {
      checkLimits(files);
      onProgress(0);
      saved = await post(url, formData(files, unit), { onProgress, signal: leaving.signal });
      close();
    } catch (error) {
      const question =
        error instanceof ApiError && /** @type {UnitQuestion | undefined} */ (error.problem.unitQuestion);
      body(
        question
          ? form(unitFields(question), "Upload", (values) => send(values.unit), close)
          : refusal(error, close, () => send(unit)),
      );
      /** @type {HTMLElement | null} */ (element.querySelector("input:checked, .primary"))?.focus();
    }
  };
  send();
  await new Promise((resolve) => element.addEventListener("close", resolve));
  leaving.abort();
  return saved;
}

/**
 * The server would refuse too, but a browser that is still sending shows only a broken connection.
 *
 * @param {NamedFile[]} files
 */
function checkLimits(files) {
  const { uploadBytes, uploadFiles } = document.documentElement.dataset;
  if (totalSize(files) > Number(uploadBytes)) {
    const limit = fileSize(Number(uploadBytes));
    throw new Error(`This is ${fileSize(totalSize(files))}, and the limit is ${limit}. Export a coarser mesh, or GLB.`);
  }
  if (files.length > Number(uploadFiles)) {
    throw new Error(`These are ${files.length} files, and the limit is ${uploadFiles}. Export them as one.`);
  }
}

/** @param {NamedFile[]} files */
function totalSize(files) {
  return files.reduce((sum, { file }) => sum + file.size, 0);
}

/**
 * @param {NamedFile[]} files
 * @param {string | undefined} unit
 */
function formData(files, unit) {
  const data = new FormData();
  files.forEach(({ name, file }) => data.append("files", file, name));
  if (unit) {
    data.append("unit", unit);
  }
  return data;
}

/**
 * @param {NamedFile[]} files
 * @param {number} share
 * @param {() => void} cancel
 */
function progress(files, share, cancel) {
  const sent = share >= 1;
  return html`<p class="row">
      <b class="grow truncate">${files.length === 1 ? files[0].name : counted(files.length, "file")}</b>
      <span class="muted">${fileSize(totalSize(files))}</span>
    </p>
    <progress aria-label="Upload" value=${sent ? nothing : share}></progress>
    <div class="form-buttons">
      <span class="muted grow" role="status">${sent ? "Reading and checking…" : "Sending…"}</span>
      <button class="button" ?disabled=${sent} @click=${cancel}>Cancel</button>
    </div>`;
}

/** @param {UnitQuestion} question */
function unitFields({ file, files, statedUnit, likelyUnit, choices }) {
  const offered = Object.keys(UNIT_NAMES)
    .filter((unit) => !RARE_UNITS.includes(unit) || unit === likelyUnit || unit === statedUnit)
    .flatMap((unit) => choices.filter((offer) => offer.unit === unit));
  const doubt = statedUnit
    ? `says that it is in ${UNIT_NAMES[statedUnit].toLowerCase()}, which gives it an unlikely size`
    : "does not say what unit it is in";
  return html`<p><b>${file}</b> ${doubt}. Which of these is its real size?</p>
    <fieldset class="choices sizes">
      <legend class="visually-hidden">Unit</legend>
      ${offered.map(({ unit, size, plausible }) =>
        choice(
          "unit",
          unit,
          unit === likelyUnit,
          html`<b>${UNIT_NAMES[unit]}</b><span class=${plausible ? "" : "muted"}>${extent(size)}</span>`,
        ),
      )}
    </fieldset>
    ${files.length > 1 ? html`<p class="muted small">Your answer applies to all ${files.length} meshes.</p>` : nothing}`;
}

/**
 * @param {unknown} error
 * @param {() => void} close
 * @param {() => unknown} retry
 */
function refusal(error, close, retry) {
  const lost = hasStatus(error, 0);
  return html`${errorNotice(messageOf(error))}
    <div class="form-buttons">
      <span class="muted grow">${lost ? "" : "Nothing was stored."}</span>
      ${lost ? html`<button class="button" @click=${retry}>Try again</button>` : nothing}
      <button class="button primary" @click=${close}>Close</button>
    </div>`;
}
