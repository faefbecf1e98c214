// A place to drop files or folders, or to choose files by keyboard. Files cannot be in the address,
// so each view holds its own while the tab, the date or the language changes.
import { about, Refusal } from "./api.js";
import { groupBy, h } from "./dom.js";
import { chip } from "./widgets.js";
import { t } from "./words.js";

/**
 * A file in a folder is named by its path, as the command line would name it.
 * @param {FileSystemEntry} entry
 * @returns {Promise<File[]>}
 */
async function filesIn(entry) {
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((done, fail) =>
      /** @type {FileSystemFileEntry} */ (entry).file(done, fail),
    );
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {FileSystemEntry[]} */
  const entries = [];
  // Each call gives only some of them.
  for (let before = -1; before < entries.length;) {
    before = entries.length;
    entries.push(...(await new Promise((done, fail) => reader.readEntries(done, fail))));
  }
  const visible = entries.filter(({ name }) => !name.startsWith("."));
  visible.sort((a, b) => (a.name < b.name ? -1 : 1));
  return (await Promise.all(visible.map(filesIn))).flat();
}

/** @param {DataTransfer} transfer */
async function dropped(transfer) {
  const files = [...transfer.files];
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.some((entry) => entry.isDirectory)
    ? (await Promise.all(entries.map(filesIn))).flat()
    : files;
}

/** The zone that was made last, which takes what is dropped anywhere on its page. */
let target = {
  zone: /** @type {Element} */ (h("div")),
  take: (/** @type {File[]} */ files) => void files,
};

addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) {
    event.preventDefault();
    target.zone.classList.add("over");
  }
});
addEventListener("dragleave", () => target.zone.classList.remove("over"));
addEventListener("drop", async (event) => {
  if (!event.dataTransfer?.files.length) {
    return;
  }
  event.preventDefault(); // or the file would replace the page
  const { zone, take } = target;
  zone.classList.remove("over");
  if (zone.isConnected && !document.querySelector("dialog")) {
    zone.scrollIntoView({ block: "nearest" }); // a refusal shows beside it
    take(await dropped(event.dataTransfer));
  }
});

/**
 * @param {string} id
 * @param {string} invitation
 * @param {string} advice
 * @param {(files: File[]) => void} onChoose
 */
export function dropZone(id, invitation, advice, onChoose) {
  const take = (/** @type {File[]} */ files) => void (files.length > 0 && onChoose(files));
  const input = h("input", {
    id,
    type: "file",
    multiple: true,
    onchange: () => {
      take([...(input.files ?? [])]);
      input.value = ""; // so that the same file can be chosen again
    },
  });
  const zone = h(
    "label",
    { class: "drop screen-only" },
    input,
    h("strong", {}, invitation),
    h("small", {}, advice),
  );
  target = { zone, take };
  return zone;
}

/**
 * The files that a view holds, each to be taken off the list. A folder is one entry.
 * @param {File[]} files
 * @param {(files: File[]) => void} onChange
 */
export const heldFiles = (files, onChange) =>
  files.length > 0 &&
  h(
    "div",
    { class: "actions held screen-only" },
    groupBy(files, (file) => /^[^/.][^/]*\//.exec(file.name)?.[0] ?? file).map(([key, own]) =>
      chip(typeof key === "string" ? key : key.name, () =>
        onChange(files.filter((file) => !own.includes(file))),
      ),
    ),
  );

/** A file that was saved again after it was chosen cannot be read. @param {File} file */
export const isReadable = (file) =>
  file
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );

/**
 * Refuses here what the server would refuse only after the whole upload.
 * @param {File[]} files
 * @param {"upload_bytes" | "plan_bytes" | "import_bytes"} limit
 */
export async function uploadOf(files, limit = "upload_bytes") {
  const most = (await about()).limits[limit];
  if (files.reduce((sum, file) => sum + file.size, 0) > most) {
    const size = most / 2 ** 20;
    throw new Refusal("too_large", t("page.upload_over_limit_size", { size }));
  }
  const body = new FormData();
  for (const file of files) {
    if (!(await isReadable(file))) {
      throw new Refusal("file", t("page.file_changed", { name: file.name }));
    }
    body.append("file", file);
  }
  return body;
}
