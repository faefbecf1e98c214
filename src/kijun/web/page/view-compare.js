// Areas side by side, with the rules that differ from the first area's marked.
import { go, parameter, parameters } from "./address.js";
import { about, ask } from "./api.js";
import { criteriaTable } from "./criteria-table.js";
import { h } from "./dom.js";
import { errorBox } from "./errors.js";
import { searchBox } from "./search.js";
import { sheetCredit, source } from "./source.js";
import {
  checkbox,
  downloadLink,
  emptyState,
  hint,
  printButton,
  ruleText,
  scroller,
  reachedTag,
  tag,
  toolbar,
} from "./widgets.js";
import { asOf, fullName, t } from "./words.js";

/**
 * @param {ComparedRow} row
 * @param {ComparedRow["cells"][number]} cell
 */
function comparedCell(row, { status, text, footnotes, group, thresholds }) {
  const ways = new Set(thresholds.map((each) => each.reached));
  const [way] = ways;
  return h(
    "td",
    { class: group !== 0 && "differs" },
    text
      ? ruleText(text)
      : h("span", { class: "muted" }, status ? t("page.sheet.no_criterion") : "—"),
    status === "unparsed" && tag(t("page.sheet.not_understood"), "caution"),
    group !== 0 &&
      status !== null &&
      (ways.size === 1 ? reachedTag(way) : tag(t("page.sheet.differs"))),
    row.in_annex && status === "rule" && tag(t("page.sheet.values_in_annex")),
    footnotes.map((note) => h("small", { lang: "ja" }, `※ ${note}`)),
  );
}

/**
 * @param {import("./address.js").Query} query
 * @returns {Promise<Content>}
 */
async function comparison(query) {
  const { areas, criteria } = await ask("compare", query);
  const showsAll = parameter("all") === "1";
  const differing = criteria.filter((row) => row.differs);
  const rows = showsAll ? criteria : differing;
  const headings = areas.map((area) => [
    area.area_name,
    h("small", {}, area.forecast_area),
    h("small", {}, asOf(area.as_of)),
  ]);
  const first = areas[0].area_name;
  return [
    toolbar(
      checkbox("all", t("page.sheet.show_equal_criteria_too"), showsAll, (isOn) =>
        go({ all: isOn ? "1" : "" }),
      ),
      [downloadLink("CSV", "compare", { ...query, format: "csv" }), printButton()],
    ),
    hint(
      t("page.sheet.comparison_summary", {
        criteria: criteria.length,
        differing: differing.length,
        first,
      }),
    ),
    rows.length === 0
      ? emptyState(t("page.sheet.sheets_do_not_differ"))
      : scroller(
          t("page.sheet.comparison"),
          criteriaTable("compared", rows, headings, (row) =>
            row.cells.map((cell) => comparedCell(row, cell)),
          ),
        ),
    source(...areas.map(sheetCredit)),
  ];
}

/** @param {Place} place */
export async function compareView({ query }) {
  const others = [...new Set(parameters().getAll("with"))].filter((name) => name !== query.area);
  const hasRoom = others.length + 1 < (await about()).limits.compared_areas;
  const label = t("page.sheet.add_area_compare");
  const chip = (/** @type {string} */ name) =>
    h(
      "button",
      {
        class: "chip",
        "aria-label": t("page.sheet.remove_name", { name }),
        onclick: () => go({ with: others.filter((other) => other !== name) }),
      },
      name.replace("/", " "),
    );
  return [
    h(
      "div",
      { class: "controls choice" },
      hasRoom &&
        h(
          "div",
          { class: "field" },
          h("label", { for: "add" }, label),
          searchBox("add", label, (area) => go({ with: [...others, fullName(area)] })),
        ),
      others.map(chip),
    ),
    others.length === 0
      ? [
          emptyState(t("page.sheet.choose_areas_compare"), t("page.sheet.comparison_advice")),
          source(),
        ]
      : await comparison({ area: [query.area, ...others], at: query.at }).catch(errorBox),
  ];
}
