// A 府県予報区: its areas, and what changed in all of them.
import { parameter } from "./address.js";
import { ask } from "./api.js";
import { changesPage, nothingToCompare } from "./changes.js";
import { h } from "./dom.js";
import { source } from "./source.js";
import { areaLink } from "./view-home.js";
import { t } from "./words.js";

export async function regionView() {
  const area = parameter("area");
  const { areas, dates } = await ask("region", { area });
  const chosen = {
    from: parameter("from") || dates[dates.length - 2],
    to: parameter("to") || dates[dates.length - 1],
  };
  return [
    h("h1", { lang: "ja", "data-title": true }, area),
    h(
      "div",
      { class: "regions screen-only" },
      h(
        "details",
        { open: dates.length < 2 },
        h("summary", {}, t("page.imported_areas"), h("small", {}, areas.length)),
        h("ul", {}, areas.map(areaLink)),
      ),
    ),
    dates.length < 2
      ? [nothingToCompare(dates[0]), source()]
      : await changesPage({ area, ...chosen }, dates, false),
  ];
}
