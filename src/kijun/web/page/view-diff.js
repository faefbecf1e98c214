// What changed between two revisions of an area.
import { linkTo, parameter } from "./address.js";
import { changesPage, nothingToCompare } from "./changes.js";
import { h } from "./dom.js";
import { source } from "./source.js";
import { hint } from "./widgets.js";
import { t } from "./words.js";

/** @param {Place} place */
export async function diffView({ area, dates: own, query }) {
  // A successor's first sheet is compared with its predecessor's last.
  const dates = [...new Set([...area.earlier_revisions, ...own])].sort();
  if (dates.length < 2) {
    return [nothingToCompare(dates[0]), source()];
  }
  const chosen = { from: parameter("from"), to: parameter("to") };
  const region = area.forecast_area;
  return [
    await changesPage({ area: query.area, ...chosen }, dates, true),
    region &&
      hint(
        h(
          "a",
          { class: "screen-only", href: linkTo("region", { area: region }) },
          t("page.changes.see_changes_all_region", { region }),
        ),
      ),
  ];
}
