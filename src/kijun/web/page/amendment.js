// The 新旧対照表 as it downloads. It is a Japanese document, in either language.
import { h } from "./dom.js";
import { hint } from "./widgets.js";

/** @param {Run[]} runs */
const marked = (runs) => runs.map((run) => (run.marked ? h("u", {}, run.text) : run.text));

/** @param {Amendment} amendment */
function tableOf({ headings, rows, notes }) {
  const line = (/** @type {Amendment["rows"][number]} */ row) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, row.label),
      [marked(row.before), marked(row.after), row.remarks].map((content, i) =>
        h("td", { "data-label": headings[i + 1] }, content),
      ),
    );
  return [
    h(
      "table",
      { class: "data amendment" },
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          headings.map((text) => h("th", { scope: "col" }, text)),
        ),
      ),
      h("tbody", {}, rows.map(line)),
    ),
    notes.map((note, i) => (i + 1 < notes.length ? hint(note) : h("p", { class: "source" }, note))),
  ];
}

/** Those of several areas are folded under their names. @param {Amendment[]} tables */
export const amendments = (tables, title = "新旧対照表") =>
  tables.length > 0 &&
  h(
    "section",
    { lang: "ja" },
    h("h2", {}, title, tables.length === 1 && h("small", {}, tables[0].subtitle)),
    tables.length === 1
      ? tableOf(tables[0])
      : tables.map((table) =>
          h(
            "details",
            { class: "folded", open: tables.length <= 3 },
            h("summary", {}, table.subtitle),
            tableOf(table),
          ),
        ),
  );
