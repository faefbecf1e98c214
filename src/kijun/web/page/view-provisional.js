// Provisional criteria (暫定基準): recording a ratio, ending it, and taking it back.
import { go, parameter, parameters } from "./address.js";
import { ask } from "./api.js";
import { areasField, changeForm, dateField, typedField } from "./change-form.js";
import { h } from "./dom.js";
import { proposals } from "./proposal.js";
import { choices } from "./question.js";
import { kindName } from "./view-history.js";
import { field, hint, listing, select, tag } from "./widgets.js";
import { areaName, dateText, fullName, inputName, t } from "./words.js";

const indices = ["soil_water_index", "surface_rain_index", "runoff_index"];

/** @param {boolean} ends */
const controls = (ends) => [
  field(
    t("page.keeping.action"),
    select(
      "action",
      [
        ["", t("page.keeping.record")],
        ["end", t("page.keeping.end")],
      ],
      parameter("action"),
      (action) => go({ action }),
    ),
  ),
  areasField("of", t("page.keeping.areas"), "regions"),
  h(
    "div",
    { class: "controls" },
    ends
      ? dateField("end", t("page.keeping.normal_from"))
      : [
          typedField("ratio", t("page.keeping.ratio"), {
            required: true,
            size: 12,
            placeholder: t("page.keeping.ratio_example"),
          }),
          dateField("from", t("page.keeping.starts")),
          typedField("reason", t("page.keeping.reason"), { size: 30 }),
        ],
  ),
  choices("index", indices, inputName),
  hint(ends ? t("page.keeping.ends_all_indices") : t("page.keeping.default_index")),
];

export async function provisionalView() {
  const { provisionals } = await ask("provisionals");
  const { place, propose, withdraw } = proposals();
  const ends = parameter("action") === "end";
  /** @type {(period: ProvisionalPeriod) => Content[]} */
  const row = (period) => {
    const { quantity, sheet_or_annex: file } = period;
    const query = { area: fullName(period), index: quantity, from: quantity && period.starts };
    const undo = () =>
      propose("provisional", { ...query, undo: "1" }, t("page.keeping.confirm_undo"));
    const end = () => {
      go({ action: "end", of: query.area, index: quantity });
      scrollTo(0, 0);
    };
    return [
      [areaName(period), period.is_current ? tag(t("page.keeping.in_force"), "sooner") : null],
      quantity
        ? inputName(quantity)
        : t("page.keeping.provisional_file", { kind: kindName(file ?? "") }),
      period.ratio,
      dateText(period.starts),
      period.ends && dateText(period.ends),
      period.reason,
      [
        period.ends === null && h("button", { onclick: end }, t("page.keeping.end_this")),
        // A provisional file itself is taken out in the history. Only its end is taken back here.
        (quantity ?? period.ends) !== null &&
          h("button", { onclick: undo }, t("page.keeping.undo")),
      ],
    ];
  };
  return [
    hint(t("page.keeping.provisional_purpose")),
    changeForm(controls(ends), withdraw, (values) =>
      propose(
        "provisional",
        { ...values, area: parameters().getAll("of") },
        ends ? t("page.keeping.confirm_end") : t("page.keeping.confirm_record"),
      ),
    ),
    place,
    listing(
      "provisionals",
      t("page.keeping.recorded"),
      [
        t("page.area"),
        t("page.map.index"),
        t("page.keeping.ratio"),
        t("page.keeping.starts"),
        t("page.keeping.normal_from"),
        t("page.keeping.reason"),
        "",
      ],
      provisionals.map(row),
      true,
    ),
  ];
}
