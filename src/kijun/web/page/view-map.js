// An area's 1 km cells, coloured by a threshold or by what a revision changed.
import { go, parameter, remember } from "./address.js";
import { ask, Refusal } from "./api.js";
import { cellPanel } from "./cell-panel.js";
import { groupBy, h } from "./dom.js";
import { dropZone, uploadOf } from "./files.js";
import { errorBox } from "./errors.js";
import { changeLayer, layerChoices, reachLayer, thresholdLayer } from "./map-layers.js";
import { cellMap, cellsOf } from "./map.js";
import { source } from "./source.js";
import {
  analysisNotice,
  answerNotes,
  downloadLink,
  emptyState,
  field,
  hint,
  outlet,
  printButton,
  select,
  toolbar,
  warningLabel,
} from "./widgets.js";
import { annexName, asOf, dateText, hasMeshes, t } from "./words.js";

/** @typedef {{cells: MapCell[], layer: import("./map-layers.js").Layer, control: Content, caption: string, findings?: Content}} Colouring */

/** Files cannot be in the address, so they stay here for another area or revision. @type {File[]} */
let files = [];

/**
 * @param {Place} place
 * @param {string} at
 */
const cellsAt = ({ query }, at) =>
  ask("cells", { area: query.area, at }).then(cellsOf, (error) =>
    error instanceof Refusal && error.code === "cell" ? [] : Promise.reject(error),
  );

/**
 * The annexes in force, by their dates.
 * @param {Place} place
 * @param {string} day
 */
function annexCredits({ area }, day) {
  const known = area.annexes.filter((each) => hasMeshes(each) && each.as_of <= day);
  const inForce = groupBy(known, (each) => each.annex).map(([, own]) => own[own.length - 1]);
  return groupBy(inForce, (each) => each.as_of).map(([date, own]) => {
    const names = own.map(annexName).join("・");
    return t("page.map.names_date", { names, date: asOf(date) });
  });
}

/** @param {string} date */
const changesSince = (date) => t("page.map.changes_since_date", { date });

/**
 * @param {MapCell[]} current
 * @returns {Colouring}
 */
function byThreshold(current) {
  const options = layerChoices(current);
  const [name, title] = [parameter("layer"), "surface_3"]
    .map((wanted) => options.find(([each]) => each === wanted))
    .find(Boolean) ??
    options[0] ?? ["", ""];
  return {
    cells: current,
    layer: thresholdLayer(current, name),
    control: field(
      t("page.map.threshold"),
      select("layer", options, name, (layer) => go({ layer })),
    ),
    caption: title + t("page.map.darker_cells_lower_thresholds"),
  };
}

/**
 * @param {Place} place
 * @param {MapCell[]} current
 * @param {string} from
 * @returns {Promise<Colouring>}
 */
async function byChange(place, current, from) {
  const [earlier, diff] = await Promise.all([
    cellsAt(place, from),
    ask("diff", { area: place.query.area, from, to: place.day, cells: "1" }),
  ]);
  const cells = groupBy([...current, ...earlier], (cell) => cell.mesh).map(([, own]) => own[0]);
  const grids = diff.grid_changes.filter(hasMeshes);
  const shown = grids.filter((grid) => grid.annex === parameter("annex"));
  const annex = shown.length > 0 ? parameter("annex") : "";
  /** @type {[string, string][]} */
  const options = grids.map((grid) => [grid.annex, annexName(grid)]);
  options.unshift(["", t("page.map.all_annexes")]);
  return {
    cells,
    layer: changeLayer(cells, annex ? shown : grids),
    control: field(
      t("page.annex"),
      select("annex", options, annex, (each) => go({ annex: each })),
    ),
    caption:
      changesSince(dateText(from)) +
      (annex && ` ${annexName({ annex })}`) +
      t("page.map.numbers_count_cells"),
  };
}

/** @param {File[]} chosen */
function useFiles(chosen) {
  files = chosen;
  go({ from: "" });
}

/**
 * @param {Place} place
 * @param {MapCell[]} current
 */
async function byValues({ area, query }, current) {
  const evaluation = await ask("eval", query, await uploadOf(files));
  const judged = evaluation.results.filter((result) => result.grid && result.touched);
  return {
    cells: current,
    layer: reachLayer(current, judged),
    control: h(
      "button",
      { id: "forget", onclick: () => useFiles([]) },
      t("page.map.back_thresholds"),
    ),
    caption:
      files.map((file) => file.name).join(", ") + t("page.map.cell_colour_highest_criterion"),
    findings: [
      analysisNotice(evaluation),
      answerNotes(evaluation.notes, area),
      judged.length === 0 && h("p", { class: "caveat" }, t("page.map.file_no_value_judges")),
      h(
        "ul",
        { id: "findings" },
        judged.map((result) =>
          h("li", {}, warningLabel(result), " ", result.element, hint(result.grid?.phrase)),
        ),
      ),
    ],
  };
}

/** @param {Place} place */
export async function mapView(place) {
  const current = await cellsAt(place, place.day);
  if (current.length === 0) {
    const advice = place.area.area_code === null ? t("page.map.needs_area_code_too") : "";
    return [emptyState(t("page.map.no_annex"), t("page.map.no_annex_advice") + advice), source()];
  }
  const dates = [...new Set(place.area.annexes.filter(hasMeshes).map((each) => each.as_of))].sort();
  const from = parameter("from");
  const earlier = dates.filter((date) => date <= place.day).slice(0, -1);
  /** @type {[string, string][]} */
  const modes = [...new Set([...earlier, from].filter(Boolean))].map((date) => [
    date,
    changesSince(dates.includes(date) ? dateText(date) : date),
  ]);
  /** @type {Content} */
  let problem = null;
  const refused = (/** @type {unknown} */ error) => {
    [files, problem] = [[], errorBox(error)];
    return byThreshold(current);
  };
  const colouring = from
    ? await byChange(place, current, from)
    : files.length > 0
      ? await byValues(place, current).catch(refused)
      : byThreshold(current);
  const { cells, layer, control, caption } = colouring;
  const panel = h("div", { class: "cell result", "aria-live": "polite" });
  const show = outlet(panel);
  const showCell = (/** @type {string} */ mesh) =>
    show(async () =>
      mesh
        ? cellPanel(place, mesh, from)
        : emptyState(t("page.map.choose_a_cell"), t("page.map.click_one_use_arrow")),
    );
  await showCell(parameter("cell"));
  const map = cellMap(cells, layer, parameter("cell"), ({ mesh }) => {
    remember({ cell: mesh });
    showCell(mesh);
  });
  return [
    toolbar(
      [
        modes.length > 0 &&
          field(
            t("page.map.colour_by"),
            select("mode", [["", t("page.map.threshold_label")], ...modes], from, (date) =>
              go({ from: date }),
            ),
          ),
        control,
      ],
      [downloadLink("GeoJSON", "cells", place.query), printButton()],
    ),
    problem,
    h(
      "div",
      { class: "split even" },
      h("div", {}, hint(caption), map),
      h("div", {}, colouring.findings, panel),
    ),
    dropZone(
      "mesh-values",
      t("page.map.drop_values_cells_see"),
      t("page.map.drop_advice"),
      useFiles,
    ),
    source(...new Set([place.day, from].flatMap((day) => annexCredits(place, day)))),
  ];
}
