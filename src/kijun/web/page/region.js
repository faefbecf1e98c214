// A 府県予報区: its areas, what changed in all of them, and all their meshes on one map.
import { parameter } from "./address.js";
import { ask } from "./api.js";
import { changesPage, nothingToCompare } from "./changes.js";
import { h } from "./dom.js";
import { errorBox } from "./errors.js";
import { source } from "./source.js";
import { areaLink } from "./view-home.js";
import { mapOf } from "./view-map.js";
import { dayForm, provisionalNotice, tabs } from "./widgets.js";
import { t } from "./words.js";

/** @typedef {{name: string, title: string, draw: (region: Region, query: Place["query"]) => Promise<Content>}} RegionView */

/** @type {RegionView["draw"]} */
const regionChanges = async ({ dates }, { area }) =>
  dates.length < 2
    ? [nothingToCompare(dates[0]), source()]
    : changesPage({ area, from: parameter("from"), to: parameter("to") }, dates, false);

/** @type {RegionView["draw"]} */
const regionMap = async ({ annexes, at, provisionals }, query) => [
  provisionalNotice(provisionals),
  await mapOf({ annexes, day: at, query, notes: [], provisionals: [] }),
];

/** @returns {RegionView[]} */
export const regionViews = () => [
  { name: "region", title: t("page.changes"), draw: regionChanges },
  { name: "region-map", title: t("page.map"), draw: regionMap },
];

/** @param {RegionView} view */
export async function regionPage(view) {
  const query = { area: parameter("area"), at: parameter("at") };
  const region = await ask("region", query);
  const { areas, dates } = region;
  return [
    h(
      "div",
      { class: "area" },
      h("h1", { lang: "ja", "data-title": true }, query.area),
      view.draw === regionMap && dayForm(region.at),
    ),
    h(
      "div",
      { class: "regions screen-only" },
      h(
        "details",
        { open: view.draw === regionChanges && dates.length < 2 },
        h("summary", {}, t("page.imported_areas"), h("small", {}, areas.length)),
        h("ul", {}, areas.map(areaLink)),
      ),
    ),
    tabs(regionViews(), query),
    await view.draw(region, query).catch(errorBox),
  ];
}
