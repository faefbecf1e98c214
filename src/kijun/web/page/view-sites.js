// A user's table of stations, schools or plants, with the criteria in force at each.
import { go, parameter } from "./address.js";
import { ask, send } from "./api.js";
import { h } from "./dom.js";
import { dropZone, heldFiles, uploadOf } from "./files.js";
import { source } from "./source.js";
import { dayForm, hint, outlet, rowsBox, saveButtons, toolbar } from "./widgets.js";
import { count, dateText, t } from "./words.js";

/** @type {File[]} */
let files = [];

/** @param {File[]} chosen */
function useFiles(chosen) {
  files = chosen;
  go({});
}

async function resultOf() {
  const query = { at: parameter("at") };
  const { at, sites, unplaced, table } = await ask(
    "sites",
    { ...query, format: "table" },
    await uploadOf(files),
  );
  const { buttons, problem } = saveButtons({ xlsx: "Excel", csv: "CSV" }, async (format) =>
    send("sites", { ...query, format }, await uploadOf(files)),
  );
  return [
    toolbar(
      h(
        "b",
        { role: "status" },
        t("page.sites.summary", { sites: count(sites), date: dateText(at) }),
      ),
      buttons,
    ),
    problem,
    unplaced > 0 &&
      h("p", { class: "caveat" }, t("page.sites.unplaced", { unplaced: count(unplaced) })),
    table.rows.length < sites &&
      hint(t("page.sites.truncated", { rows: count(table.rows.length) })),
    h("div", { class: "sites" }, rowsBox(table.columns, table.rows)),
  ];
}

export async function sitesView() {
  const results = h("div", { class: "result" });
  outlet(results)(async () => files.length > 0 && resultOf());
  return [
    h(
      "div",
      { class: "area" },
      h("h1", { "data-title": true }, t("page.sites")),
      dayForm(parameter("at")),
    ),
    hint(t("page.sites.purpose")),
    dropZone("sites", t("page.sites.drop"), t("page.sites.drop_advice"), useFiles),
    heldFiles(files, useFiles),
    results,
    source(),
  ];
}
