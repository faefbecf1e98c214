// The form of an evaluation or a replay. It has only the inputs that the area's rules use, and its
// controls are named as the API's parameters, which are also those of the page's address.
import { parameters } from "./address.js";
import { h } from "./dom.js";
import { field } from "./widgets.js";
import { inputName, t, termOf } from "./words.js";

/** What the form calls an input or a setting. @param {string} name */
export function missingName(name) {
  /** @type {Record<string, string>} */
  const settings = {
    zone: t("page.zone"),
    index: t("page.map.index"),
    season: t("page.eval.season"),
    river: t("page.river"),
    station: t("page.eval.station"),
    lead_time: t("page.eval.hours_until_reached"),
    cell: t("page.eval.cell"),
    rain_1h: t("page.map.rain_mm_name"),
    max_wind_speed: t("page.eval.storm_maximum_wind"),
    grid: t("page.eval.values_of_cells"),
  };
  return settings[name] ?? inputName(name);
}

/**
 * @param {string} legend
 * @param {Content[]} controls Nothing is drawn if there is none.
 */
export const fieldset = (legend, controls) =>
  controls.some(Boolean) && h("fieldset", {}, h("legend", {}, legend), controls);

/**
 * @param {string} name
 * @param {string[]} values
 * @param {(value: string) => string} labelOf
 */
export function choices(name, values, labelOf = (value) => value) {
  const chosen = parameters().getAll(name);
  const box = (/** @type {string} */ value) =>
    h(
      "label",
      { class: "check" },
      h("input", { type: "checkbox", name, value, checked: chosen.includes(value) }),
      value === "none" ? t("page.eval.none_of_these") : labelOf(value),
    );
  return (
    values.length > 0 &&
    h(
      "div",
      { class: "field", role: "group", "aria-label": missingName(name) },
      h("span", {}, missingName(name)),
      h("div", { class: "checks" }, values.map(box)),
    )
  );
}

/** @param {Form} form */
export const zoneAndSeason = ({ zones, seasons }) => [
  choices("zone", zones),
  choices("season", seasons.length > 0 ? [...seasons, "none"] : []),
];

/**
 * @param {string} name
 * @param {[string, string][]} options
 */
export const dropdown = (name, options) =>
  field(
    missingName(name),
    h(
      "select",
      { name },
      [["", t("page.eval.not_given")], ...options].map(([value, label]) =>
        h("option", { value, selected: value === parameters().get(name) }, label),
      ),
    ),
  );

/** @param {Term} input */
export const yesOrNo = ({ name }) =>
  dropdown(name, [
    ["yes", t("page.eval.yes")],
    ["no", t("page.eval.no")],
  ]);

/** A Japanese keyboard gives full-width digits, and a long vowel for the minus. @param {string} text */
const plainNumber = (text) =>
  text.normalize("NFKC").replace(/[ー−]/g, "-").replace("。", ".").trim();

/**
 * A text box, since a number box drops what an input method types without a word.
 * @param {Pick<Term, "name" | "unit" | "min" | "max">} input
 */
export function numberField({ name, unit, min, max }) {
  const problem = h("small", { id: `${name}-problem`, class: "problem" });
  const box = h("input", {
    id: name,
    name,
    value: parameters().get(name),
    inputmode: (min ?? 0) >= 0 && "decimal",
    autocomplete: "off",
    "data-number": true,
    "aria-describedby": problem.id,
    oninput: check,
  });
  function check() {
    const text = plainNumber(box.value);
    const isGood =
      text === "" ||
      (/^[-+]?\d+\.?\d*$/.test(text) && Number(text) >= (min ?? 0) && Number(text) <= (max ?? 0));
    problem.textContent = isGood ? "" : t("page.eval.number_range", { min, max });
    box.setCustomValidity(problem.textContent);
    box.setAttribute("aria-invalid", String(!isGood));
  }
  check();
  // A forecast's 最大風速 is the sheets' 平均風速, and not the storm's own.
  const aside = name === "wind_speed" && h("small", {}, t("page.eval.a_forecast_s"));
  return field(
    [missingName(name), aside],
    h("span", { class: "measure" }, box, h("i", {}, unit)),
    problem,
  );
}

/** A landslide line needs the hour's rain, which JMA's file of the soil water index lacks. */
export function rainField() {
  const rain = termOf("rain_1h");
  return rain && numberField(rain);
}

/**
 * Every control's values by its name; an empty list for one that is left alone.
 * @param {HTMLFormElement} form
 */
export function valuesOf(form) {
  /** @type {Record<string, string[]>} */
  const values = {};
  const given = new FormData(form);
  for (const control of form.querySelectorAll("[name]")) {
    const name = control.getAttribute("name") ?? "";
    const texts = given.getAll(name).map(String);
    values[name] = texts
      .map((text) =>
        control.hasAttribute("data-number") ? plainNumber(text).replace(/\.$/, "") : text,
      )
      .filter(Boolean);
  }
  return values;
}

/**
 * What was asked, in a line: the form itself is not printed.
 * @param {Record<string, string[]>} values
 * @param {Form} form
 */
export function questionText(values, form) {
  /** @type {Record<string, string>} */
  const words = {
    yes: t("page.eval.yes"),
    no: t("page.eval.no"),
    none: t("page.eval.none_of_these"),
  };
  return Object.entries(values)
    .filter(([, texts]) => texts.length > 0)
    .map(([name, texts]) => {
      const unit = form.inputs.find((input) => input.name === name)?.unit ?? "";
      const text = texts.map((each) => words[each] ?? each).join("・");
      return `${missingName(name)}${t("page.eval.colon")}${text} ${unit}`.trim();
    })
    .join(t("page.comma"));
}
