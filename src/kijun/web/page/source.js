// The credit (出典) under every view, with the date of what it shows.
import { h } from "./dom.js";
import { asOf, t } from "./words.js";

/** @param {string} used */
const creditFor = (used) => t("page.credit", { used });

/** @param {...string} items What was used, each with its date. */
export const source = (...items) =>
  h("p", { class: "source" }, creditFor(items.join(t("page.semicolon")) || t("page.credit_all")));

/** @param {Area & {as_of: string, office?: string | null}} sheet */
export function sheetCredit(sheet) {
  const facts = [sheet.area_name, sheet.office, asOf(sheet.as_of)]
    .filter(Boolean)
    .join(t("page.comma"));
  return t("page.credit_sheet", { facts });
}
