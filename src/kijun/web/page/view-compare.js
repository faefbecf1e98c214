// Areas side by side, with the rules that differ from the first area's marked.
import { go, parameter, parameters } from "./address.js";
import { about, ask } from "./api.js";
import { criteriaTable } from "./criteria-table.js";
import { groupBy, h } from "./dom.js";
import { errorBox } from "./errors.js";
import { areaField } from "./search.js";
import { sheetCredit, source } from "./source.js";
import {
  checkbox,
  chip,
  downloadLink,
  emptyState,
  generalNotes,
  hint,
  printButton,
  ruleText,
  scroller,
  tag,
  toolbar,
} from "./widgets.js";
import { asOf, t } from "./words.js";

/**
 * @param {ComparedRow} row
 * @param {ComparedRow["cells"][number]} cell
 * @param {Area} area A phone names it in each cell, since the headings scroll away.
 */
function comparedCell(row, cell, area) {
  const { status, text, footnotes, differs, reached_phrase: effect } = cell;
  const absent = cell.not_compared ? t("page.map.not_compared") : "—";
  return h(
    "td",
    { class: differs && "differs", "data-label": area.area_name },
    text
      ? ruleText(text)
      : h("span", { class: "muted" }, status ? t("page.sheet.no_criterion") : absent),
    status === "unparsed" && tag(t("page.sheet.not_understood"), "caution"),
    differs && status !== null && tag(effect ?? t("page.sheet.differs"), cell.reached ?? ""),
    row.in_annex && status === "rule" && tag(t("page.sheet.values_in_annex")),
    footnotes.map((note) => h("small", { lang: "ja" }, `※ ${note}`)),
  );
}

/**
 * A sheet of paper has room for the first area and three others.
 * @param {number} areas
 */
const paperColumns = (areas) =>
  groupBy([...Array(areas).keys()].slice(1), (i) => Math.ceil(i / 3)).map(([, own]) => [0, ...own]);

/**
 * @param {import("./address.js").Query} query
 * @returns {Promise<Content>}
 */
async function comparison(query) {
  const { areas, criteria, notes } = await ask("compare", query);
  const showsAll = parameter("all") === "1";
  const differing = criteria.filter((row) => row.differs);
  const rows = showsAll ? criteria : differing;
  const heading = (/** @type {typeof areas[number]} */ area) => [
    area.area_name,
    h("small", {}, area.forecast_area),
    h("small", {}, asOf(area.as_of)),
  ];
  const table = (/** @type {number[]} */ columns) =>
    criteriaTable(
      "compared",
      rows,
      columns.map((i) => heading(areas[i])),
      (row) => columns.map((i) => comparedCell(row, row.cells[i], areas[i])),
    );
  const first = areas[0].area_name;
  return [
    toolbar(
      checkbox("all", t("page.sheet.show_equal_criteria_too"), showsAll, (isOn) =>
        go({ all: isOn ? "1" : "" }),
      ),
      [
        downloadLink("Excel", "compare", { ...query, format: "xlsx" }),
        downloadLink("CSV", "compare", { ...query, format: "csv" }),
        printButton(),
      ],
    ),
    generalNotes(notes.map((text) => ({ mark: "", text }))),
    hint(
      t("page.sheet.comparison_summary", {
        criteria: criteria.length,
        differing: differing.length,
        first,
      }),
    ),
    rows.length === 0
      ? emptyState(
          notes.length > 0
            ? t("page.sheet.same_but_for_notes")
            : t("page.sheet.sheets_do_not_differ"),
        )
      : [
          h(
            "div",
            { class: "screen-only" },
            scroller(t("page.sheet.comparison"), table([...areas.keys()])),
          ),
          paperColumns(areas.length).map((columns) =>
            h("div", { class: "print-only paper" }, table(columns)),
          ),
        ],
    source(...areas.map(sheetCredit)),
  ];
}

/** @param {Place} place */
export async function compareView({ query }) {
  const others = [...new Set(parameters().getAll("with"))].filter((name) => name !== query.area);
  const hasRoom = others.length + 1 < (await about()).limits.compared_areas;
  const label = t("page.sheet.add_area_compare");
  return [
    h(
      "div",
      { class: "controls choice" },
      hasRoom && areaField("add", label, (name) => go({ with: [...others, name] })),
      others.map((name) =>
        chip(name, () => go({ with: others.filter((other) => other !== name) })),
      ),
    ),
    others.length === 0
      ? [
          emptyState(t("page.sheet.choose_areas_compare"), t("page.sheet.comparison_advice")),
          source(),
        ]
      : await comparison({ area: [query.area, ...others], at: query.at }).catch(errorBox),
  ];
}
