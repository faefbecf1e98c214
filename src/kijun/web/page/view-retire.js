// Ending an area that was merged, split or dropped, and taking that back.
import { parameter, parameters } from "./address.js";
import { ask } from "./api.js";
import { areasField, changeForm, dateField } from "./change-form.js";
import { h } from "./dom.js";
import { proposals } from "./proposal.js";
import { hint, listing } from "./widgets.js";
import { areaName, dateText, fullName, t } from "./words.js";

export async function retireView() {
  const { areas } = await ask("areas");
  const { place, propose, withdraw } = proposals();
  const undo = (/** @type {Area} */ area) =>
    h(
      "button",
      {
        onclick: () =>
          propose("retire", { area: fullName(area), undo: "1" }, t("page.keeping.confirm_undo")),
      },
      t("page.keeping.undo"),
    );
  return [
    hint(t("page.keeping.retire_purpose")),
    changeForm(
      [
        areasField("of", t("page.keeping.area_to_retire"), "one"),
        dateField("as_of", t("page.keeping.retired_from")),
        areasField("into", t("page.keeping.successors"), "several"),
      ],
      withdraw,
      (values) =>
        propose(
          "retire",
          { ...values, area: parameter("of"), into: parameters().getAll("into") },
          t("page.keeping.confirm_retirement"),
        ),
    ),
    place,
    listing(
      "retired-areas",
      t("page.keeping.retired_areas"),
      [t("page.area"), t("page.keeping.retired_from"), t("page.keeping.successors"), ""],
      areas.flatMap((area) =>
        area.retired === null
          ? []
          : [
              [
                areaName(area),
                dateText(area.retired),
                area.successors.map(areaName).join(t("page.comma")),
                undo(area),
              ],
            ],
      ),
    ),
  ];
}
