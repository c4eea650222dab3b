import { html, nothing } from "lit";
import { api, messageOf } from "../ui/api.js";
import { confirmAction } from "../ui/dialog.js";
import { icon } from "../ui/icons.js";
import { toast } from "../ui/toast.js";
import { openDownloads } from "./downloads.js";
import { chooseFiles } from "./file-choice.js";
import { field, formDialog } from "./form.js";
import { openMenu } from "./menu.js";
import { roomOf } from "./navigation.js";
import { thumbnailOf } from "./thumbnails.js";
import { upload } from "./upload.js";
import { counted, day } from "./wording.js";

/** @import { Scene } from "./types.js" */
/** @typedef {Pick<import("./frame.js").Frame<unknown>, "refresh" | "report">} Page */

/**
 * A scene in the library. Pressing it anywhere but on its menu opens its room.
 *
 * @param {Scene} scene
 * @param {Page} page
 */
export function sceneCard(scene, page) {
  const contents = `${counted(scene.cables, "cable")} · ${counted(scene.parts, "part")}`;
  const origin = [scene.owner, day(scene.savedAt), scene.revision > 1 && `revision ${scene.revision}`];
  return html`<article class="panel card" aria-label=${scene.name}>
    ${picture(scene)}
    <div class="card-text">
      <h3>
        <button
          id="scene-${scene.id}"
          class="truncate"
          title=${scene.name}
          @click=${(/** @type {Event} */ event) => enter(scene, event)}
        >
          ${scene.name}
        </button>
      </h3>
      ${scene.description ? html`<p class="description muted">${scene.description}</p>` : nothing}
      ${scene.example ? nothing : html`<p class="muted small truncate">${origin.filter(Boolean).join(" · ")}</p>`}
      <footer class="row">
        <span class="muted small grow truncate">${contents}</span>
        ${audience(scene)}
        <button
          class="button quiet icon-only"
          aria-label="Actions for ${scene.name}"
          aria-haspopup="menu"
          @click=${(/** @type {Event} */ event) => openMenu(event, actions(scene, page))}
        >
          ${icon("more")}
        </button>
      </footer>
    </div>
  </article>`;
}

/** @param {Scene | undefined} scene */
export function picture(scene) {
  const address = scene && thumbnailOf(scene);
  return html`<span class="picture"
    >${address ? html`<img src=${address} alt="" loading="lazy" />` : icon("cube")}</span
  >`;
}

/** @param {Scene} scene */
function audience(scene) {
  if (!scene.mayEdit) {
    return nothing;
  }
  return scene.shared
    ? html`<span class="badge accent">${icon("people")}Shared</span>`
    : html`<span class="badge">${icon("lock")}Private</span>`;
}

/**
 * @param {Scene} scene
 * @param {Event} event
 */
async function enter(scene, event) {
  const button = /** @type {HTMLElement} */ (event.currentTarget);
  button.ariaBusy = "true";
  try {
    location.assign(await roomOf(scene.id));
  } catch (error) {
    toast(messageOf(error), "error");
  } finally {
    button.ariaBusy = "false";
  }
}

/**
 * @param {Scene} scene
 * @param {Page} page
 * @returns {import("./menu.js").MenuItem[]}
 */
function actions(scene, page) {
  const path = `/scenes/${scene.id}`;
  /** @type {import("./menu.js").MenuItem} */
  const download = { label: "Download", icon: "download", run: () => openDownloads(scene) };
  const share = (/** @type {boolean} */ shared, /** @type {string} */ done) => () =>
    page.report(api("PATCH", path, { shared }), done);
  const rename = () =>
    formDialog("Rename", field("Name", "name", { value: scene.name }), "Rename", (values) =>
      api("PATCH", path, values).then(() => page.refresh()),
    );
  const revise = async () => {
    const revised = await upload(`/api/v1${path}/revisions`, await chooseFiles());
    if (revised) {
      toast(`Saved revision ${revised.revision}.`);
      await page.refresh();
    }
  };
  const remove = async () => {
    const consequence = "Its revisions, rooms and guest links go with it. This cannot be undone.";
    if (await confirmAction(`Delete ${scene.name}?`, consequence, "Delete")) {
      await page.report(api("DELETE", path), `Deleted ${scene.name}.`);
    }
  };
  if (!scene.mayEdit) {
    return [download];
  }
  return [
    scene.shared
      ? { label: "Make private", icon: "lock", run: share(false, "Only its owner and administrators can open it now.") }
      : {
          label: "Share with everyone",
          icon: "people",
          run: share(true, "Everybody with an account can open it now."),
        },
    { label: "Rename", icon: "edit", run: rename },
    { label: "Upload a new revision", icon: "upload", run: revise },
    download,
    { label: "Delete", icon: "trash", danger: true, run: remove },
  ];
}
