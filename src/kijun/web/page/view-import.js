// Files into the database: always a dry run first, and then the same files again to be stored.
import { go, linkTo, parameter, remember } from "./address.js";
import { about, ask, keepToken, Refusal, token } from "./api.js";
import { h } from "./dom.js";
import { errorBox } from "./errors.js";
import { dropZone, uploadOf } from "./files.js";
import { importCounts, importDetails, refusalBox } from "./import-report.js";
import { checkbox, emptyState, field, hint, notice, outlet } from "./widgets.js";
import { count, t } from "./words.js";

/** They stay while the language changes, and go once they are stored. @type {File[]} */
let files = [];
/** The API's parameters. They are not in the address, so no link can ask for a replacement. @type {Record<string, string>} */
let options = {};

/** @param {Content} problem */
function tokenForm(problem) {
  const input = h("input", {
    id: "token",
    type: "password",
    autocomplete: "off",
    size: 34,
    "data-focus": true,
  });
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    keepToken(input.value.normalize("NFKC").replace(/[^!-~]/g, ""));
    go({});
  };
  return [
    problem,
    hint(t("page.import.needs_token")),
    h(
      "form",
      { class: "controls", onsubmit },
      field(t("page.import.token"), input),
      h("button", { class: "primary" }, t("page.import.continue")),
    ),
  ];
}

/**
 * An option is offered once a refusal names it.
 * @param {ImportReport} report
 * @param {() => void} onChange
 */
function remedies({ refusals, counts }, onChange) {
  const isOffered = (/** @type {string} */ name) =>
    name in options || refusals.some((text) => text.includes(`--${name.replace("_", "-")}`));
  const set = (/** @type {string} */ name, /** @type {string} */ value) => {
    options[name] = value;
    onChange();
  };
  const choice = (/** @type {string} */ name, /** @type {string} */ label) =>
    checkbox(name, label, options[name] === "1", (isOn) => set(name, isOn ? "1" : ""));
  const date = h("input", { id: "as_of", type: "date", value: options.as_of, max: "9999-12-31" });
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    set("as_of", date.value);
  };
  return h(
    "form",
    { class: "remedies", onsubmit },
    isOffered("as_of") &&
      h(
        "div",
        { class: "controls" },
        field(t("page.import.as_of"), date),
        h("button", {}, t("page.import.try_this_date")),
      ),
    isOffered("replace") && choice("replace", t("page.import.replace_stored_revision_same")),
    isOffered("partial") && choice("partial", t("page.import.accept_sheet_cut_off")),
    refusals.length > 0 &&
      counts.files > 0 &&
      choice("keep_going", t("page.import.leave_out_refused_files")),
  );
}

/** Whether storing it would change anything. @param {ImportReport} report */
const hasNews = ({ counts, changed_listed_areas: listed }) =>
  listed +
    counts.added +
    counts.replaced +
    counts.annexes_added +
    counts.annexes_replaced +
    counts.coded_areas +
    counts.corrections >
  0;

async function importForm() {
  const results = h("div", { class: "result" });
  const show = outlet(results);
  /** @type {(store: string) => Promise<unknown>} */
  const run = (store) =>
    show(
      async () =>
        files.length > 0 &&
        outcome(await ask("import", { ...options, store }, await uploadOf(files, "import_bytes"))),
    );
  const forget = () => ([files, options] = [[], {}]);

  /** @param {ImportReport} report */
  function decision(report) {
    if (report.written) {
      forget();
      return notice(
        h("strong", { role: "status" }, t("page.import.stored")),
        h("a", { href: linkTo("") }, t("page.go_list_areas")),
      );
    }
    const canStore = report.accepted && hasNews(report);
    const onclick = (/** @type {{target: HTMLButtonElement}} */ { target }) => {
      target.disabled = true;
      run("1");
    };
    const cancel = () => {
      forget();
      run("");
    };
    return h(
      "div",
      { class: "notice decision" },
      h(
        "strong",
        { role: "status" },
        report.accepted && !canStore
          ? t("page.import.all_stored_already")
          : t("page.import.dry_run", { files: count(files.length) }),
      ),
      h(
        "div",
        { class: "actions" },
        canStore &&
          h("button", { id: "store", class: "primary", onclick }, t("page.import.import_these")),
        h("button", { onclick: cancel }, t("page.import.cancel")),
      ),
    );
  }

  /** @param {ImportReport} report */
  const outcome = (report) => [
    refusalBox(report),
    !report.written && remedies(report, () => run("")),
    decision(report),
    report.accepted && [importCounts(report), importDetails(report)],
  ];

  const size = (await about()).limits.import_bytes / 2 ** 20;
  run("");
  return [
    dropZone(
      "files",
      t("page.import.drop_files_folders_click"),
      t("page.import.drop_advice", { size }),
      (chosen) => {
        [files, options] = [chosen, {}];
        run("");
      },
    ),
    results,
  ];
}

/** @returns {Promise<Content>} */
async function content() {
  if (!(await about()).allows_import) {
    return emptyState(t("page.import.server_does_not_import"), t("page.import.how_to_allow"));
  }
  if (token() === "") {
    return tokenForm(null);
  }
  return ask("token").then(importForm, (error) =>
    error instanceof Refusal && error.code === "token"
      ? tokenForm(errorBox(error))
      : Promise.reject(error),
  );
}

export async function importView() {
  // Out of the address at once, so that a bookmark or a link to a colleague does not carry it.
  if (parameter("token") !== "") {
    keepToken(parameter("token").replace(/[^!-~]/g, ""));
    remember({ token: "" });
  }
  return [
    h("h1", { class: "apart", "data-title": true }, t("page.import.import_criteria")),
    await content(),
  ];
}
