// Files into the database: always a dry run first, and then the same files again to be stored.
import { go, linkTo } from "./address.js";
import { about, ask } from "./api.js";
import { h } from "./dom.js";
import { dropZone, heldFiles, isReadable, uploadOf } from "./files.js";
import { importCounts, importDetails, lossBox, refusalBox } from "./import-report.js";
import { decision, forgetOutcome, lastOutcome, store } from "./proposal.js";
import { checkbox, field, notice, outlet } from "./widgets.js";
import { count, t } from "./words.js";

/** They go once they are stored. @type {File[]} */
let files = [];
/** The API's parameters. They are not in the address, so no link can ask for a replacement. @type {Record<string, string>} */
let options = {};

/** Leave that was given for some files does not carry over to others. @param {File[]} chosen */
function useFiles(chosen) {
  [files, options] = [chosen, {}];
  forgetOutcome();
  go({});
}

/** A file that is chosen again, changed or not, takes the place of its earlier self. @param {File[]} more */
async function addFiles(more) {
  const names = new Set(more.map((file) => file.name));
  /** @type {(file: File) => string} */
  const identity = ({ name, size, lastModified }) => [name, size, lastModified].join();
  const identities = new Set(more.map(identity));
  const stays = await Promise.all(
    files.map(
      (file) => !names.has(file.name) || (!identities.has(identity(file)) && isReadable(file)),
    ),
  );
  useFiles([...files.filter((_, i) => stays[i]), ...more]);
}

/** An option is offered once a refusal calls for it. @param {ImportReport} report */
function remedies({ remedies: offered }) {
  const isOffered = (/** @type {string} */ name) => name in options || offered.includes(name);
  const set = (/** @type {string} */ name, /** @type {string} */ value) => {
    options[name] = value;
    forgetOutcome();
    go({});
  };
  const choice = (/** @type {string} */ name, /** @type {string} */ label) =>
    isOffered(name) &&
    checkbox(name, label, options[name] === "1", (isOn) => set(name, isOn ? "1" : ""));
  const typed = (
    /** @type {string} */ name,
    /** @type {string} */ label,
    /** @type {string} */ type,
  ) => {
    const input = h("input", { id: name, type, value: options[name], max: "9999-12-31" });
    const onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      set(name, input.value);
    };
    return (
      isOffered(name) &&
      h(
        "form",
        { class: "controls", onsubmit },
        field(label, input),
        h("button", {}, t("page.import.try_again")),
      )
    );
  };
  return h(
    "div",
    { class: "remedies" },
    typed("as_of", t("page.import.as_of"), "date"),
    typed("code", t("page.import.code"), "text"),
    choice("replace", t("page.import.replace_stored_revision_same")),
    choice("partial", t("page.import.accept_sheet_cut_off")),
    choice("keep_going", t("page.import.leave_out_refused_files")),
  );
}

/** @param {ImportReport} report */
const stored = (report) => [
  notice(
    h("strong", { role: "status" }, t("page.import.stored")),
    h("a", { href: linkTo("") }, t("page.go_list_areas")),
    " ",
    h("a", { href: linkTo("history") }, t("page.import.take_back")),
  ),
  refusalBox(report),
  importCounts(report),
  importDetails(report),
];

/** @param {import("./address.js").Query} more */
const run = async (more = {}) =>
  ask("import", { ...options, ...more }, await uploadOf(files, "import_bytes"));

async function preview() {
  // Losses are listed, where the command would refuse them. Storing them is then a choice of its own.
  const report = await run({ accept_loss: "1" });
  const canStore = report.accepted && report.has_news;
  const loses = report.losses.length > 0;
  const onclick = () =>
    store(async () => {
      const done = await run({
        store: "1",
        accept_loss: loses ? "1" : "",
        version: report.version,
      });
      if (!done.written) {
        return () => notice(t("page.keeping.nothing_changed"));
      }
      [files, options] = [[], {}];
      return () => stored(done);
    });
  return [
    refusalBox(report),
    remedies(report),
    lossBox(report),
    decision(
      report.accepted && !canStore
        ? t("page.import.all_stored_already")
        : t("page.import.dry_run", { files: count(files.length) }),
      canStore &&
        h(
          "button",
          { id: "store", class: loses ? "primary danger" : "primary", onclick },
          loses ? t("page.import.overwrite") : t("page.import.import_these"),
        ),
      () => useFiles([]),
    ),
    report.accepted && [importCounts(report), importDetails(report)],
  ];
}

export async function importView() {
  const size = (await about()).limits.import_bytes / 2 ** 20;
  const results = h("div", { class: "result" });
  outlet(results)(async () => files.length > 0 && preview());
  return [
    dropZone(
      "files",
      t("page.import.drop_files_folders_click"),
      t("page.import.drop_advice", { size }),
      addFiles,
    ),
    heldFiles(files, useFiles),
    lastOutcome(),
    results,
  ];
}
