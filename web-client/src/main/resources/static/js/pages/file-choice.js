/** Gets files from a person, by the browser's picker or by dropping. */
import { messageOf } from "../ui/api.js";
import { toast } from "../ui/toast.js";

/** @typedef {{name: string, file: File}} NamedFile the name has the folders below the one that was dropped */

/** What a scene can use. From a folder nothing else is taken, since CAD projects keep much more beside it. */
const USABLE = [".yaml", ".yml", ".json", ".kbl", ".stl", ".glb", ".gltf", ".bin", ".obj", ".mtl", ".3mf"];

/** @returns {Promise<NamedFile[]>} none if the person cancels */
export function chooseFiles() {
  // No `accept`: tablets grey out the kinds of file that they do not know.
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.click();
  return new Promise((resolve) => {
    const answer = () => resolve([...(input.files ?? [])].map((file) => ({ name: file.name, file })));
    input.addEventListener("change", answer);
    input.addEventListener("cancel", answer);
  });
}

/**
 * Takes files and folders dropped anywhere on the page. While they hover, the body has the class `dropping`.
 *
 * @param {(files: NamedFile[]) => unknown} take
 */
export function onFilesDropped(take) {
  const hover = (/** @type {boolean} */ over) => document.body.classList.toggle("dropping", over);
  const free = () => !document.querySelector("dialog[open]");
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      hover(free());
    }
  });
  addEventListener("dragleave", (event) => event.relatedTarget || hover(false));
  addEventListener("drop", (event) => {
    hover(false);
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      if (free()) {
        filesIn(event.dataTransfer).then(take, (error) => toast(messageOf(error), "error"));
      }
    }
  });
}

/** @param {DataTransfer} dropped */
async function filesIn(dropped) {
  const items = [...dropped.items].filter((item) => item.kind === "file");
  const found = items.map(async (item) => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry?.isDirectory) {
      return filesUnder(entry, items.length === 1 ? "" : `${entry.name}/`);
    }
    return file ? [{ name: file.name, file }] : [];
  });
  const files = (await Promise.all(found)).flat();
  if (!files.length) {
    throw new Error("That folder holds no scene, harness or mesh files.");
  }
  return files;
}

/**
 * @param {FileSystemEntry} folder
 * @param {string} path
 * @returns {Promise<NamedFile[]>}
 */
async function filesUnder(folder, path) {
  const reader = /** @type {FileSystemDirectoryEntry} */ (folder).createReader();
  /** @type {() => Promise<FileSystemEntry[]>} */
  const nextBatch = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  const files = [];
  for (let batch = await nextBatch(); batch.length; batch = await nextBatch()) {
    for (const entry of batch.filter(({ name }) => !name.startsWith("."))) {
      if (entry.isDirectory) {
        files.push(...(await filesUnder(entry, `${path}${entry.name}/`)));
      } else if (USABLE.some((ending) => entry.name.toLowerCase().endsWith(ending))) {
        /** @type {File} */
        const file = await new Promise((resolve, reject) =>
          /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
        );
        files.push({ name: path + entry.name, file });
      }
    }
  }
  return files;
}
