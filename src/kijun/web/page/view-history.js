// What was imported, and when; and taking a file, or one revision of one area, out again.
import { go, linkTo, parameter } from "./address.js";
import { ask, Refusal } from "./api.js";
import { h } from "./dom.js";
import { proposals } from "./proposal.js";
import { areaField } from "./search.js";
import { chip, dataTable, emptyState, hint } from "./widgets.js";
import { annexName, count, dateText, fullName, t, timeText } from "./words.js";

const mostListed = 200;

/** @typedef {(query: import("./address.js").Query) => Content} Remover */

/** @param {string} kind */
export const kindName = (kind) =>
  ({
    sheet: t("page.import.sheets"),
    area_table: t("page.keeping.area_table"),
    corrections: t("page.import.corrections"),
  })[kind] ?? annexName({ annex: kind });

/** @param {Remover} remover */
async function importedFiles(remover) {
  const { imports } = await ask("imports");
  const shown = parameter("all") === "1" ? imports : imports.slice(0, mostListed);
  const title = t("page.keeping.imported_files");
  if (imports.length === 0) {
    return emptyState(t("page.nothing_imported"));
  }
  const headings = [
    t("page.keeping.imported_at"),
    t("page.import.file"),
    t("page.keeping.kind"),
    t("page.revision"),
    t("page.keeping.area_count"),
    "",
  ];
  const rows = shown.map((each) => [
    h("time", {}, timeText(each.imported_at)),
    each.file,
    kindName(each.kind),
    [...new Set([each.first_as_of, each.last_as_of])]
      .flatMap((date) => (date ? dateText(date) : []))
      .join("〜"),
    each.areas,
    remover({ file: each.id }),
  ]);
  return h(
    "section",
    { id: "imports" },
    h("h2", {}, title, h("small", {}, count(imports.length))),
    dataTable(title, headings, rows, "stacked"),
    shown.length < imports.length &&
      h("button", { id: "all", onclick: () => go({ all: "1" }) }, t("page.keeping.show_all")),
  );
}

/**
 * @param {string} name
 * @param {Remover} remover
 */
async function revisionsOf(name, remover) {
  const area = await ask("area", { area: name }).catch((error) =>
    error instanceof Refusal && error.code === "area" ? null : Promise.reject(error),
  );
  if (!area) {
    return hint(t("page.keeping.no_revision_left"));
  }
  const rows = [
    ...area.revisions.map((date) => ({ as_of: date, annex: "" })),
    ...area.annexes,
  ].sort((a, b) => b.as_of.localeCompare(a.as_of));
  const query = { of: fullName(area) };
  return h(
    "section",
    { id: "revisions" },
    dataTable(
      name,
      [t("page.revision"), t("page.keeping.kind"), ""],
      rows.map((each) => [
        dateText(each.as_of),
        kindName(each.annex || "sheet"),
        remover({ area: query.of, as_of: each.as_of, annex: each.annex }),
      ]),
    ),
    hint(
      h("a", { href: linkTo("provisional", query) }, t("page.keeping.record_provisional_here")),
      " ",
      h("a", { href: linkTo("retire", query) }, t("page.keeping.retire_this_area")),
    ),
  );
}

export async function historyView() {
  const { place, propose } = proposals();
  /** @type {Remover} */
  const remover = (query) =>
    h(
      "button",
      {
        class: "remove",
        onclick: () => propose("remove", query, t("page.keeping.confirm_removal")),
      },
      t("page.keeping.remove"),
    );
  const name = parameter("of");
  return [
    hint(t("page.keeping.history_purpose")),
    h(
      "div",
      { class: "controls choice" },
      areaField("of", t("page.keeping.revisions_of_area"), (of) => go({ of })),
      name !== "" && chip(name, () => go({ of: "" })),
    ),
    place,
    await (name === "" ? importedFiles(remover) : revisionsOf(name, remover)),
  ];
}
