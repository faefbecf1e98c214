// What changed between two dates, in one area or in many: what each change does at a glance, then
// the 新旧対照表. The server words the changes.
import { go, linkTo } from "./address.js";
import { amendments } from "./amendment.js";
import { ask } from "./api.js";
import { groupBy, h } from "./dom.js";
import { errorBox } from "./errors.js";
import {
  dataTable,
  downloadLink,
  emptyState,
  field,
  generalNotes,
  hint,
  listing,
  notice,
  printButton,
  select,
  tag,
  tally,
  toolbar,
  warningLabel,
} from "./widgets.js";
import { areaName, count, dateText, hasMeshes, t } from "./words.js";

const mostListed = 200;

/** @typedef {{area: string, from: string, to: string}} DiffQuery */

/** @returns {Record<ChangeKind, string>} */
const changeKinds = () => ({
  changed: t("page.changes.changed"),
  added: t("page.added"),
  removed: t("page.removed"),
  reworded: t("page.changes.reworded"),
});

/**
 * @param {Change} change
 * @returns {Content[]}
 */
const changeRow = (change) => [
  [
    warningLabel(change),
    h("small", { lang: "ja" }, [change.element, change.zone].filter(Boolean).join(" ")),
  ],
  change.before,
  h("b", {}, change.after),
  [
    change.reached_phrase && tag(change.reached_phrase, change.reached ?? ""),
    (change.example_phrase ? [change.example_phrase] : change.lines).map((line) =>
      h("small", {}, line),
    ),
  ],
];

/**
 * @param {Diff} diff
 * @param {DiffQuery} query
 * @param {boolean} isOneArea
 */
function summary(
  { changes, grid_changes: grids, provisional_changes: steps },
  { area },
  isOneArea,
) {
  const mapped = grids.findLast((grid) => grid.from !== null && hasMeshes(grid));
  const rows = grids.reduce((sum, grid) => sum + grid.added + grid.removed + grid.changed, 0);
  const listed = changes.filter((change) => change.kind === "changed");
  const title = t("page.changes.criteria_whose_meaning_changed");
  const headings = [t("page.warning"), t("page.old"), t("page.new"), t("page.changes.effect")];
  return h(
    "section",
    { class: "screen-only" },
    tally([
      ...groupBy(changes, (change) => change.kind).map(([kind, own]) => ({
        number: own.length,
        text: changeKinds()[kind],
      })),
      { number: rows, text: t("page.changes.rows_of_annexes") },
    ]),
    listed.length > 0 && [
      h("h2", {}, title),
      dataTable(
        title,
        isOneArea ? headings : [t("page.area"), ...headings],
        listed
          .slice(0, mostListed)
          .map((change) => [...(isOneArea ? [] : [change.area_name]), ...changeRow(change)]),
        "stacked effects",
      ),
    ],
    listed.length > mostListed &&
      hint(t("page.changes.list_cut", { most_listed: count(mostListed) })),
    listing(
      "annex-changes",
      t("page.changes.annexes_and_provisional"),
      [t("page.area"), t("page.import.what_was_found")],
      [...steps, ...grids].map((each) => [
        areaName(each),
        each.lines.map((line) => h("div", {}, line)),
      ]),
    ),
    mapped &&
      hint(
        h(
          "a",
          {
            href: linkTo(isOneArea ? "map" : "region-map", {
              area,
              at: mapped.to,
              from: mapped.from,
            }),
          },
          t("page.changes.see_annexes_changes_map"),
        ),
      ),
  );
}

/** What the comparison does not cover. @param {string[]} lines */
const caveats = (lines) =>
  lines.length > 0 &&
  h(
    "details",
    { id: "not-compared", class: "caveat", open: lines.length <= 12 },
    h("summary", {}, t("page.changes.caveats")),
    h(
      "ul",
      {},
      lines.map((line) => h("li", {}, line)),
    ),
  );

/**
 * @param {DiffQuery} query
 * @param {boolean} isOneArea
 * @returns {Promise<{content: Content, hasTables?: boolean}>}
 */
async function changesBetween(query, isOneArea) {
  const diff = await ask("diff", { ...query, phrases: "1" });
  if (diff.areas.length === 0) {
    return {
      content: [
        emptyState(t("page.changes.nothing_to_compare"), t("page.changes.needs_two")),
        caveats(diff.notes),
      ],
    };
  }
  const { tables } = await ask("amendment", query);
  const notes = diff.areas.flatMap((area) =>
    area.notes_after.map((text) => ({ mark: isOneArea ? "" : area.area_name, text })),
  );
  const content = [
    query.to !== "" && query.from > query.to && notice(t("page.changes.old_date_after_new")),
    generalNotes(notes),
    caveats(diff.notes.filter((line) => !notes.some(({ text }) => line.includes(text)))),
    diff.differs ? summary(diff, query, isOneArea) : emptyState(t("page.changes.no_difference")),
    amendments(tables),
  ];
  return { content, hasTables: true };
}

/**
 * @param {DiffQuery} query
 * @param {string[]} dates To choose from.
 * @param {boolean} isOneArea
 */
export async function changesPage(query, dates, isOneArea) {
  const chosen = { from: query.from, to: query.to };
  // Sheets and annexes are revised on days of their own, so no two dates show the latest of each.
  const undated = { from: t("page.changes.each_previous"), to: t("page.changes.each_latest") };
  const picker = (/** @type {"from" | "to"} */ side, /** @type {string} */ label) =>
    field(
      label,
      select(
        side,
        [...new Set([...dates, chosen[side], ""])]
          .sort((a, b) => (b || "9").localeCompare(a || "9"))
          .map((date) => [date, dates.includes(date) ? dateText(date) : date || undated[side]]),
        chosen[side],
        (date) => go({ ...chosen, [side]: date }),
      ),
    );
  const file = (/** @type {string} */ label, /** @type {string} */ format) =>
    downloadLink(label, "amendment", { ...query, format });
  const { content, hasTables } = await changesBetween(query, isOneArea).catch((error) => ({
    content: errorBox(error),
    hasTables: false,
  }));
  return [
    toolbar(
      [picker("from", t("page.old")), picker("to", t("page.new"))],
      hasTables && [
        file(t("page.download_word"), "docx"),
        file("Excel", "xlsx"),
        file("HTML", "html"),
        printButton(),
      ],
    ),
    content,
  ];
}

/** @param {string} date */
export const nothingToCompare = (date) =>
  emptyState(
    t("page.changes.nothing_to_compare"),
    t("page.changes.only_revision", { date: dateText(date) }),
  );
