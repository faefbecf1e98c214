// The table of criteria that the sheet and the comparison share: a band in JMA's colour for each
// class, and headings merged down the rows that they cover.
import { groupBy, h } from "./dom.js";
import { warningLabel } from "./widgets.js";
import { classes, classOf, gloss, t, warningName } from "./words.js";

/**
 * @template {Labels} Row
 * @param {Row[]} rows All of one warning.
 * @param {(row: Row) => Content} cellsOf
 */
function warningRows(rows, cellsOf) {
  const elements = groupBy(rows, (row) => row.element);
  const heading = (
    /** @type {import("./dom.js").Attributes} */ more,
    /** @type {Content} */ text,
  ) => h("th", { scope: "row", ...more }, text);
  return elements.flatMap(([element, own], e) => {
    const hasZones = own.some((row) => row.zone);
    const isBare = !element && !hasZones && elements.length === 1;
    const nameSpan = { class: "name", rowspan: rows.length, colspan: isBare && 3 };
    const elementSpan = { class: "element", rowspan: own.length, colspan: !hasZones && 2 };
    return own.map((row, z) =>
      h(
        "tr",
        { class: e === 0 && z === 0 && "first" },
        e === 0 && z === 0 && heading(nameSpan, warningLabel(row)),
        z === 0 &&
          !isBare &&
          heading({ ...elementSpan, lang: "ja" }, element && h("span", {}, element)),
        hasZones &&
          heading(
            { class: "zone", lang: "ja" },
            h("span", {}, row.zone ?? t("page.sheet.undivided")),
          ),
        cellsOf(row),
      ),
    );
  });
}

/**
 * @template {Labels} Row
 * @param {string} kind A class for the table.
 * @param {Row[]} rows
 * @param {Content[]} headings Of the columns after the labels.
 * @param {(row: Row) => Content} cellsOf
 */
export function criteriaTable(kind, rows, headings, cellsOf) {
  const columns = [t("page.warning"), t("page.sheet.element"), t("page.zone"), ...headings];
  const bodies = classes.map(({ key, name }) => {
    const own = rows.filter((row) => classOf(row.warning).key === key);
    const band = h(
      "th",
      { scope: "rowgroup", colspan: columns.length },
      h("span", { lang: "ja" }, name),
      gloss(name) && ` ${gloss(name)}`,
    );
    return (
      own.length > 0 &&
      h(
        "tbody",
        { class: key },
        h("tr", { class: "band" }, band),
        groupBy(own, warningName).map(([, each]) => warningRows(each, cellsOf)),
      )
    );
  });
  const table = h(
    "table",
    { class: `criteria ${kind}` },
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        columns.map((text) => h("th", { scope: "col" }, text)),
      ),
    ),
    bodies,
  );
  table.style.setProperty("--columns", String(headings.length));
  return table;
}
