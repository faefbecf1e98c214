// An area's sheet, with the source's own words and kijun's reading one click from each rule.
import { linkTo, parameter, remember } from "./address.js";
import { ask } from "./api.js";
import { criteriaTable } from "./criteria-table.js";
import { h } from "./dom.js";
import { sheetCredit, source } from "./source.js";
import {
  checkbox,
  dataTable,
  downloadLink,
  hint,
  notice,
  printButton,
  ruleText,
  tag,
  toolbar,
  tree,
} from "./widgets.js";
import {
  amount,
  annexName,
  asOf,
  count,
  dateText,
  hasMeshes,
  inputName,
  t,
  unitOf,
  warningName,
} from "./words.js";

/** @param {[string, Content][]} pairs Those without content are left out. */
const facts = (pairs) =>
  pairs.map(([name, value]) =>
    value ? h("div", {}, h("dt", {}, name), h("dd", {}, value)) : null,
  );

/** @param {Criterion} criterion */
function origin({ original, source_line: line, correction, condition, problem }) {
  return h(
    "dl",
    { class: "origin", hidden: true },
    facts([
      [
        t("page.sheet.source_line", { line }),
        h("q", { lang: "ja" }, original || t("page.sheet.blank")),
      ],
      [t("page.sheet.corrected_to"), correction],
      [t("page.sheet.read_as"), condition && tree(condition, (node) => node.phrase)],
      [t("page.sheet.not_understood_label"), problem],
    ]),
  );
}

/**
 * @param {Element} button
 * @param {boolean} isOpen
 */
function unfold(button, isOpen) {
  button.setAttribute("aria-expanded", String(isOpen));
  button.closest("td")?.querySelector(".origin")?.toggleAttribute("hidden", !isOpen);
}

/** What the rule's annex holds for this area. @param {AnnexSummary} summary */
function annexValues({
  annex,
  as_of: date,
  missing,
  cells,
  ranges,
  normal_ranges: normal,
  rivers,
}) {
  if (date === null) {
    const names = missing.map((each) => annexName({ annex: each })).join("・");
    return h("small", {}, t("page.sheet.names_not_imported", { names }));
  }
  const span = (/** @type {AnnexRange} */ { quantity, min, max }) =>
    (min === max ? "" : `${amount(min)}〜`) + amount(max, unitOf(quantity));
  const parts = [
    ...ranges.map((range) => {
      const { quantity, rain_1h: rain } = range;
      const usual =
        normal?.find((each) => each.quantity === quantity && each.rain_1h === rain) ?? range;
      return [
        inputName(quantity),
        rain !== null && t("page.rain_mm_60_min", { rain }),
        " ",
        h("b", {}, span(range)),
        span(usual) !== span(range) && t("page.normally", { normal: span(usual) }),
      ];
    }),
    ...(cells > 0 ? [t("page.sheet.mesh_count", { cells: count(cells) })] : []),
    ...(rivers.length > 0 ? [rivers.join("、")] : []),
  ];
  return h(
    "small",
    { class: "annex" },
    annexName({ annex }),
    t("page.sheet.date", { date: asOf(date) }),
    parts.length === 0
      ? t("page.sheet.none_area")
      : parts.map((part, i) => [i > 0 && t("page.comma"), part]),
  );
}

/** @param {Criterion} criterion */
function ruleCell(criterion) {
  const label = t("page.sheet.source");
  const button = h(
    "button",
    {
      class: "unfold",
      "aria-expanded": "false",
      "aria-label": [label, warningName(criterion), criterion.element, criterion.zone].join(" "),
      onclick: () => unfold(button, button.getAttribute("aria-expanded") === "false"),
    },
    label,
  );
  const words = h(
    "div",
    {},
    criterion.status === "blank"
      ? h("span", { class: "muted" }, t("page.sheet.no_criterion"))
      : ruleText(criterion.text),
    criterion.footnotes.map((mark) => h("sup", {}, mark || "※")),
    criterion.status === "unparsed" && tag(t("page.sheet.not_understood"), "caution"),
    criterion.may_be_lowered && tag(t("page.sheet.may_be_lowered"), "caution"),
    criterion.correction !== null && tag(t("page.sheet.corrected")),
  );
  return h(
    "td",
    {},
    h("div", { class: "rule" }, words, button),
    criterion.normal_text !== null &&
      h("small", {}, t("page.sheet.normal", { text: criterion.normal_text })),
    criterion.annex && annexValues(criterion.annex),
    origin(criterion),
  );
}

/** @param {Sheet} sheet */
function importWarnings({ import_warnings: warnings }) {
  return (
    warnings.length > 0 &&
    h(
      "details",
      { class: "aside", open: warnings.some(({ kind }) => kind !== "repair") },
      h("summary", {}, t("page.sheet.import_notes", { warnings: warnings.length })),
      h(
        "ul",
        {},
        warnings.map(({ source_line: line, message }) =>
          h("li", {}, line > 0 && t("page.sheet.line", { line }), message),
        ),
      ),
    )
  );
}

/** @param {Place} place */
function annexesAlone({ area, query }) {
  const title = t("page.sheet.annexes_imported");
  return [
    notice(t("page.sheet.area_annexes_no_sheet")),
    dataTable(
      title,
      [t("page.annex"), t("page.revision")],
      area.annexes.map((each) => [annexName(each), dateText(each.as_of)]),
    ),
    area.annexes.some(hasMeshes) &&
      hint(h("a", { href: linkTo("map", query) }, t("page.sheet.see_their_values_map"))),
    source(),
  ];
}

/** @param {Place} place */
export async function sheetView(place) {
  if (!place.area.has_sheet) {
    return annexesAlone(place);
  }
  const { query } = place;
  const sheet = await ask("sheet", query);
  const table = criteriaTable("sheet", sheet.criteria, [t("page.criterion")], ruleCell);
  const showOriginals = (/** @type {boolean} */ isOn) =>
    table.querySelectorAll(".unfold").forEach((button) => unfold(button, isOn));
  const isOpen = parameter("original") === "1";
  showOriginals(isOpen);
  const file = (/** @type {string} */ label, /** @type {string} */ format) =>
    downloadLink(label, "export", { ...query, format });
  return [
    toolbar(
      checkbox("original", t("page.sheet.show_all_source_text"), isOpen, (isOn) => {
        showOriginals(isOn);
        remember({ original: isOn ? "1" : "" });
      }),
      [
        file("Word", "docx"),
        file("Excel", "xlsx"),
        file("CSV", "csv"),
        file("Markdown", "md"),
        printButton(),
      ],
    ),
    sheet.is_partial && notice(t("page.sheet.cut_off")),
    table,
    h(
      "ul",
      { class: "footnotes", lang: "ja" },
      sheet.footnotes.map(({ mark, text }) => h("li", {}, h("b", {}, mark || "※"), " ", text)),
    ),
    h(
      "dl",
      { class: "provenance" },
      facts([
        [t("page.sheet.office"), sheet.office],
        [t("page.sheet.primary_division"), sheet.primary_division],
        [t("page.sheet.group_of_municipalities"), sheet.municipal_group],
        [t("page.sheet.imported_from"), sheet.source.split("/").pop()],
      ]),
    ),
    importWarnings(sheet),
    source(sheetCredit(sheet)),
  ];
}
