// The form of a change to the database. What is typed in it is kept in the address, where it does
// no harm: no change is made before it has been shown and confirmed.
import { go, parameter, parameters, remember } from "./address.js";
import { h } from "./dom.js";
import { valuesOf } from "./question.js";
import { areaField } from "./search.js";
import { chip, field } from "./widgets.js";
import { t } from "./words.js";

/**
 * @param {string} name
 * @param {string} label
 * @param {import("./dom.js").Attributes} attributes
 */
export const typedField = (name, label, attributes) =>
  field(
    label,
    h("input", { id: name, name, value: parameter(name), autocomplete: "off", ...attributes }),
  );

/**
 * @param {string} name
 * @param {string} label
 */
export const dateField = (name, label) =>
  typedField(name, label, { type: "date", max: "9999-12-31", required: true });

/**
 * Areas that are found by name, and listed beside the box.
 * @param {string} name
 * @param {string} label
 * @param {"one" | "several" | "regions"} takes With `regions`, whole 府県予報区 too.
 */
export function areasField(name, label, takes) {
  const chosen = [...new Set(parameters().getAll(name))];
  const add = (/** @type {string} */ area) =>
    go({ [name]: takes === "one" ? area : [...chosen, area] });
  return h(
    "div",
    { class: "controls" },
    areaField(name, label, add, takes === "regions"),
    chosen.map((area) => chip(area, () => go({ [name]: chosen.filter((each) => each !== area) }))),
  );
}

/**
 * @param {Content} controls
 * @param {() => void} onEdit A proposal must not stand beside values that it was not made from.
 * @param {(values: Record<string, string[]>) => void} onSubmit
 */
export function changeForm(controls, onEdit, onSubmit) {
  const form = h(
    "form",
    {
      class: "change",
      oninput: () => {
        remember(valuesOf(form));
        onEdit();
      },
      onsubmit: (event) => {
        event.preventDefault();
        onSubmit(valuesOf(form));
      },
    },
    controls,
    h(
      "div",
      { class: "actions" },
      h("button", { id: "propose", class: "primary" }, t("page.keeping.propose")),
    ),
  );
  return form;
}
