// The frame of an area's views: its name, the choice of revision, and the tabs.
import { go, linkTo, parameter, remember } from "./address.js";
import { ask } from "./api.js";
import { h } from "./dom.js";
import { errorBox } from "./errors.js";
import { auditView } from "./view-audit.js";
import { compareView } from "./view-compare.js";
import { diffView } from "./view-diff.js";
import { evalView } from "./view-eval.js";
import { mapView } from "./view-map.js";
import { replayView } from "./view-replay.js";
import { sheetView } from "./view-sheet.js";
import {
  dayForm,
  field,
  generalNotes,
  notice,
  provisionalNotice,
  select,
  tabs,
} from "./widgets.js";
import { areaName, asOf, dateText, fullName, readingOf, t } from "./words.js";

/** @typedef {{name: string, title: string, draw: (place: Place) => Promise<Content>}} AreaView */

/** @returns {AreaView[]} */
export const areaViews = () => [
  { name: "sheet", title: t("page.criteria"), draw: sheetView },
  { name: "eval", title: t("page.evaluate"), draw: evalView },
  { name: "diff", title: t("page.changes"), draw: diffView },
  { name: "audit", title: t("page.audit"), draw: auditView },
  { name: "compare", title: t("page.compare"), draw: compareView },
  { name: "map", title: t("page.map"), draw: mapView },
  { name: "replay", title: t("page.observations"), draw: replayView },
];

/** @type {(area: AreaFacts, day: string) => boolean} */
const isRetired = ({ retired }, day) => retired !== null && retired <= day;

/**
 * The sheet and its annexes change on dates of their own, so the choice has them all.
 * @param {Place} place
 * @param {string} today
 */
function revisionPicker({ area, dates, day }, today) {
  const current = isRetired(area, today) ? undefined : dates.findLast((date) => date <= today);
  /** @type {[string, string][]} */
  const options = dates.map((date) => {
    const marks = [
      area.provisional_days.includes(date)
        ? t("page.provisional_step")
        : !area.revisions.includes(date) && t("page.annexes_only"),
      // Annexes alone may be years old, as a 別添 is.
      date === current && area.revisions.some((each) => each <= date) && t("page.current"),
      date > today && t("page.future"),
    ].filter(Boolean);
    const text = marks.join(t("page.comma"));
    const mark = text && t("page.bracketed", { text });
    return [date, dateText(date) + mark];
  });
  const chosen = isRetired(area, day) ? "" : (dates.findLast((date) => date <= day) ?? "");
  if (chosen === "") {
    options.unshift(["", t("page.none")]);
  }
  return dayForm(
    day,
    field(
      t("page.revision"),
      select("revision", options.reverse(), chosen, (at) => go({ at: at === current ? "" : at })),
    ),
  );
}

/** @param {Place} place @param {string} today */
function currencyNotice({ area, dates, day }, today) {
  const [shown, current] = [day, today].map((each) => dates.findLast((date) => date <= each));
  if (!shown || !current || shown === current || isRetired(area, today)) {
    return null;
  }
  return notice(
    shown < current ? t("page.earlier_revision") : t("page.future_revision"),
    h(
      "button",
      { class: "link", onclick: () => go({ at: "" }) },
      t("page.see_current", { current: asOf(current) }),
    ),
  );
}

/** Where the area went, or where it came from. @param {Place} place */
function lineageNotice({ area, dates, day }) {
  const links = (/** @type {Area[]} */ areas) =>
    areas.map((each) => [
      " ",
      h("a", { href: linkTo("sheet", { area: fullName(each) }) }, areaName(each)),
    ]);
  const date = area.retired && dateText(area.retired);
  return [
    date !== null &&
      h(
        "div",
        { id: "retired", class: "general-notes" },
        h("strong", {}, t("page.area_ends", { date })),
        area.successors.length > 0 && h("p", {}, t("page.succeeded_by"), links(area.successors)),
        isRetired(area, day) &&
          h(
            "button",
            {
              class: "link",
              onclick: () => go({ at: dates.findLast((each) => !isRetired(area, each)) }),
            },
            t("page.see_last_revision"),
          ),
      ),
    area.predecessors.length > 0 &&
      h("p", { class: "hint" }, t("page.formed_from"), links(area.predecessors)),
  ];
}

/** @param {AreaView} view */
export async function areaPage(view) {
  const at = parameter("at");
  const address = location.hash;
  const area = await ask("area", { area: parameter("area"), at });
  if (location.hash !== address) {
    return null;
  }
  remember({ area: fullName(area) });
  const dates = [
    ...new Set([
      ...area.revisions,
      ...area.provisional_days,
      ...area.annexes.map((each) => each.as_of),
    ]),
  ].sort();
  /** @type {Place} */
  const place = { area, dates, day: area.at, query: { area: fullName(area), at } };
  const { today } = area;
  const hasOneDate = view.name !== "diff";
  return [
    h(
      "div",
      { class: "area" },
      h(
        "div",
        {},
        h(
          "h1",
          {},
          h("span", { lang: "ja", "data-title": true }, areaName(area)),
          h("small", {}, readingOf(area)),
        ),
        h(
          "p",
          { class: "facts" },
          h("span", { lang: "ja" }, area.forecast_area),
          area.area_code !== null && h("span", {}, t("page.code"), area.area_code),
          hasOneDate && area.as_of !== null && h("b", {}, asOf(area.as_of)),
        ),
      ),
      hasOneDate && revisionPicker(place, today),
    ),
    tabs(areaViews(), place.query),
    lineageNotice(place),
    hasOneDate && generalNotes(area.notes),
    hasOneDate && provisionalNotice(area.provisionals),
    hasOneDate && currencyNotice(place, today),
    !(hasOneDate && isRetired(area, place.day)) && (await view.draw(place).catch(errorBox)),
  ];
}
