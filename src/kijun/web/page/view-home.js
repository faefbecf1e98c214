// The first page: the search box, and every area by 府県予報区.
import { linkTo } from "./address.js";
import { about, ask } from "./api.js";
import { groupBy, h } from "./dom.js";
import { finder } from "./search.js";
import { source } from "./source.js";
import { emptyState, hint } from "./widgets.js";
import { areaName, count, dateText, fullName, t } from "./words.js";

/** More than these are folded, so that the country fits on a screen. */
const mostUnfolded = 60;

/** @param {ListedArea} area */
export const areaLink = (area) =>
  h(
    "li",
    {},
    h(
      "a",
      { href: linkTo("sheet", { area: fullName(area) }) },
      h("b", { lang: "ja" }, areaName(area)),
      area.retired === null
        ? h("small", {}, t("page.latest"), dateText(area.latest_as_of))
        : h("small", {}, t("page.retired"), dateText(area.retired)),
      !area.has_sheet &&
        h("small", {}, t("page.annexes_only"), " ", area.forecast_area === null && area.key),
    ),
  );

/** @param {(area: Area) => void} onChoose */
export async function homeView(onChoose) {
  const { areas } = await ask("areas");
  const title = t("page.look_up_area_criteria");
  if (areas.length === 0) {
    return emptyState(
      t("page.nothing_imported"),
      (await about()).allows_import
        ? h("a", { href: linkTo("import") }, t("page.import_files"))
        : t("page.how_to_import"),
    );
  }
  const search = finder(onChoose);
  search.querySelector("input")?.setAttribute("data-focus", "");
  const groups = groupBy(areas, (area) => area.forecast_area);
  return [
    h("section", { class: "hero" }, h("h1", {}, title), h("p", {}, t("page.tagline")), search),
    h("h2", {}, t("page.imported_areas"), h("small", {}, count(areas.length))),
    h(
      "div",
      { class: "regions" },
      groups.map(([name, members]) =>
        h(
          "details",
          { open: areas.length <= mostUnfolded || groups.length === 1 },
          h(
            "summary",
            {},
            h("b", { lang: "ja" }, name ?? t("page.forecast_area_unknown")),
            h("small", {}, members.length),
          ),
          name !== null &&
            hint(
              h(
                "a",
                { class: "whole", href: linkTo("region", { area: name }) },
                t("page.changes_in_name", { name }),
              ),
              " ",
              h(
                "a",
                { href: linkTo("region-map", { area: name }) },
                t("page.map_of_name", { name }),
              ),
            ),
          h("ul", {}, members.map(areaLink)),
        ),
      ),
    ),
    source(),
  ];
}
