// What an import did, or would do: its refusals and warnings, its files, and what they change.
import { linkTo } from "./address.js";
import { amendments } from "./amendment.js";
import { h } from "./dom.js";
import { hint, listing, tally } from "./widgets.js";
import { annexName, areaName, count, dateText, fullName, t } from "./words.js";

/** @param {ImportReport} report */
export const refusalBox = ({ refusals }) =>
  refusals.length > 0 &&
  h(
    "div",
    { class: "error", role: "alert" },
    h("strong", {}, t("page.import.some_files_refused")),
    refusals.map((text) => h("p", {}, text)),
  );

/** What is stored now, and would be gone. @param {ImportReport} report */
export const lossBox = ({ losses }) =>
  losses.length > 0 &&
  h(
    "section",
    { id: "losses", class: "general-notes plan" },
    h("strong", {}, t("page.import.losses")),
    losses.map(({ file, message }) => h("p", {}, `${file}: ${message}`)),
  );

/** @param {ImportReport} report */
export const importCounts = ({ counts }) =>
  tally([
    { number: counts.added, text: t("page.import.new_sheets") },
    { number: counts.replaced, text: t("page.import.sheets_replaced") },
    { number: counts.unchanged, text: t("page.import.sheets_already_there") },
    { number: counts.unparsed, text: t("page.import.cells_not_understood") },
    { number: counts.annexes_added, text: t("page.import.new_annexes_area") },
    { number: counts.annexes_replaced, text: t("page.import.annexes_replaced") },
    { number: counts.annexes_unchanged, text: t("page.import.annexes_already_there") },
    { number: counts.listed_areas, text: t("page.import.entries_area_table") },
    { number: counts.corrections, text: t("page.import.corrections") },
    { number: counts.skipped, text: t("page.import.unrelated_files") },
  ]);

/** @param {ImportReport} report */
export function importDetails({
  written,
  warnings,
  changes,
  sheets,
  annexes,
  skipped_files: skipped,
  tables,
  overwritten,
  tables_left_out: more,
}) {
  const outcomes = {
    added: t("page.import.new"),
    replaced: t("page.import.replaced"),
    unchanged: t("page.unchanged"),
  };
  /** Only what is stored has a page to link to. @type {(area: Area, view: string, dates: Record<string, string>) => Content} */
  const name = (area, view, dates) =>
    written
      ? h("a", { href: linkTo(view, { area: fullName(area), ...dates }) }, areaName(area))
      : areaName(area);
  const [areaHeading, dateHeading, fileHeading] = [
    t("page.area"),
    t("page.revision"),
    t("page.import.file"),
  ];
  // A misprint that was mended needs nobody; the others do.
  const notices = (/** @type {boolean} */ areRepairs) =>
    warnings
      .filter(({ kind }) => (kind === "repair") === areRepairs)
      .map(({ file, line, message }) => [line > 0 ? `${file}:${line}` : file, message]);
  const noticeHeadings = [fileHeading, t("page.import.what_was_found")];
  return [
    listing("import-warnings", t("page.import.warnings"), noticeHeadings, notices(false), true),
    listing(
      "import-repairs",
      t("page.import.misprints_mended"),
      noticeHeadings,
      notices(true),
      false,
    ),
    amendments(overwritten, t("page.import.overwritten")),
    listing(
      "import-changes",
      t("page.import.changes_from_revision_before"),
      [areaHeading, t("page.old"), t("page.new"), t("page.import.what_was_found")],
      changes.map((each) => [
        name(each, "diff", { from: each.previous, to: each.as_of }),
        dateText(each.previous),
        dateText(each.as_of),
        each.summary,
      ]),
    ),
    listing(
      "import-sheets",
      t("page.import.sheets"),
      [areaHeading, dateHeading, t("page.result"), fileHeading],
      sheets.map((each) => [
        [name(each, "sheet", { at: each.as_of }), h("small", {}, each.forecast_area)],
        dateText(each.as_of),
        outcomes[each.outcome],
        each.file,
      ]),
    ),
    listing(
      "import-annexes",
      t("page.annex"),
      [
        t("page.annex"),
        dateHeading,
        outcomes.added,
        outcomes.replaced,
        outcomes.unchanged,
        fileHeading,
      ],
      annexes.map((each) => [
        annexName(each),
        dateText(each.as_of),
        each.added,
        each.replaced,
        each.unchanged,
        each.file,
      ]),
    ),
    listing(
      "import-skipped",
      t("page.import.unrelated_files"),
      [fileHeading],
      skipped.map((file) => [file]),
      false,
    ),
    amendments(tables),
    more > 0 && hint(t("page.import.more_changes", { more: count(more) })),
  ];
}
