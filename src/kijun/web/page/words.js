// The page's words. Its own come from the catalogue through t(); rules, reasons and changes come
// worded in the API's answers. This file also has the names and dates that all views share.
import { parameter } from "./address.js";
import messages from "./messages.js";

export const language = () => (parameter("lang") === "en" ? "en" : "ja");

/** As much of ICU's MessageFormat as the page's messages use. */
const placeholder = /\{(\w+)(?:, plural, one \{([^{}]*)\} other \{([^{}]*)\})?\}|''/g;

/**
 * A message of the catalogue, in the page's language.
 * @param {string} code
 * @param {Record<string, string | number | null>} values
 */
export const t = (code, values = {}) =>
  messages[code][language()].replace(placeholder, (_, name, one, other) => {
    if (name === undefined) {
      return "'";
    }
    const value = values[name];
    return one === undefined
      ? String(value)
      : (value === 1 ? one : other).replace("#", count(Number(value)));
  });

/** How an area's name is read. @param {ListedArea} area */
export const readingOf = (area) => (language() === "en" ? area.english : area.kana);

/** @param {number} value */
export const count = (value) => value.toLocaleString("en");

/**
 * @param {number} value
 * @param {string | null} [unit]
 */
export const amount = (value, unit) => `${Number(value.toFixed(6))}${unit ? ` ${unit}` : ""}`;

/**
 * A threshold in force, with the normal one where provisional criteria have lowered it.
 * @param {number} value
 * @param {number | null} [normal]
 */
export const withNormal = (value, normal) =>
  amount(value) +
  ((normal ?? value) === value ? "" : t("page.normally", { normal: amount(normal ?? 0) }));

const eraDate = new Intl.DateTimeFormat("ja-JP-u-ca-japanese", {
  dateStyle: "long",
  timeZone: "UTC",
});

/** @param {string} iso */
export const dateText = (iso) => (language() === "en" ? iso : eraDate.format(new Date(iso)));

const japanTime = new Intl.DateTimeFormat("sv", {
  dateStyle: "short",
  timeStyle: "short",
  timeZone: "Asia/Tokyo",
});

/** A moment, as the day and the time in Japan. @param {string} iso */
export function timeText(iso) {
  const [day, time] = japanTime.format(new Date(iso)).split(" ");
  return `${dateText(day)} ${time}`;
}

/** @param {string} iso */
export const asOf = (iso) => t("page.as_of", { date: dateText(iso) });

/** The name that the API takes for an area, whether or not its code is known. @param {Area} area */
export const fullName = ({ key, area_code: code, area_name: name, forecast_area: region }) =>
  key ?? (name && region ? `${region}/${name}` : (code ?? name));

/** An area that only its annexes tell of may have no name yet. @param {Area} area */
export const areaName = (area) => area.area_name ?? area.area_code;

/** `別紙1-1`, or `別添` from before 2026. @param {{annex: string}} revision */
export const annexName = ({ annex }) => (/^\d/.test(annex) ? `別紙${annex}` : annex);

/** 別紙3 and 別紙4 are by river and by coast. @param {{annex: string}} revision */
export const hasMeshes = ({ annex }) => !/^[34]/.test(annex);

/** Most severe first. Each `key` is a class of the style sheets. */
export const classes = [
  { key: "emergency", name: "特別警報" },
  { key: "urgent", name: "危険警報" },
  { key: "warning", name: "警報" },
  { key: "advisory", name: "注意報" },
  { key: "information", name: "情報" },
];

/** @param {string} warning */
export const classOf = (warning) =>
  classes.find((each) => warning.endsWith(each.name)) ?? classes[classes.length - 1];

/** 0 for the most severe. @param {Labels} row */
export const severity = (row) => classes.indexOf(classOf(row.warning));

const glosses = new Map(
  Object.entries(messages)
    .filter(([code]) => code.startsWith("page.gloss."))
    .map(([, { ja, en }]) => [ja, en]),
);

/** The English for a class, or for a warning's phenomenon; empty on the Japanese page. @param {string} name */
export function gloss(name) {
  const phenomenon = name.replace(/^レベル\d/, "").replace(classOf(name).name, "");
  return language() === "en" ? (glosses.get(phenomenon || name) ?? "") : "";
}

/** @param {Labels} row */
export const warningName = (row) => row.warning + (row.hazard ? `（${row.hazard}）` : "");

/** @type {Map<string, Term>} */
const terms = new Map();

/** Takes in the names of inputs, as the API gives them. @param {Term[]} list */
export const learn = (list) => list.forEach((term) => terms.set(term.name, term));

/** @param {string} name */
export function inputName(name) {
  const term = terms.get(name);
  const english = term?.meaning ?? name.replaceAll("_", " ");
  return language() === "en" ? english : (term?.japanese ?? name);
}

/** @param {string} name */
export const termOf = (name) => terms.get(name);

/** @param {string} name */
export const unitOf = (name) => terms.get(name)?.unit ?? null;

/** That of the API's full list: wind, snow, rain, the sea, the air. @param {Term[]} inputs */
export function inUsualOrder(inputs) {
  const names = [...terms.keys()];
  return [...inputs].sort((a, b) => names.indexOf(a.name) - names.indexOf(b.name));
}
