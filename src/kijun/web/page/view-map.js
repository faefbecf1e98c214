// The 1 km meshes of an area or of a whole 府県予報区, coloured by a threshold, by what a revision
// changed, or by what a file of values reaches.
import { go, linkTo, parameter, remember } from "./address.js";
import { ask, Refusal, send } from "./api.js";
import { groupBy, h } from "./dom.js";
import { errorBox } from "./errors.js";
import { dropZone, heldFiles, uploadOf } from "./files.js";
import { judgedLayer, layerChoices, reachedName, thresholdLayer } from "./map-layers.js";
import { meshesOf, meshMap } from "./map.js";
import { meshPanel } from "./mesh-panel.js";
import { rainField, valuesOf } from "./question.js";
import { source } from "./source.js";
import {
  analysisNotice,
  answerNotes,
  downloadLink,
  emptyState,
  field,
  hint,
  listing,
  outlet,
  printButton,
  saveButtons,
  select,
  toolbar,
} from "./widgets.js";
import { annexName, areaName, asOf, count, dateText, hasMeshes, t } from "./words.js";

/** @typedef {{annexes: AreaFacts["annexes"], day: string, query: Place["query"], notes: Note[], provisionals: string[]}} Scope */
/** @typedef {{meshes: MapMesh[], layer: import("./map-layers.js").Layer, control: Content, caption: string, actions?: Content, remarks?: Content, findings?: Content}} Colouring */

/** They stay for another area too. @type {File[]} */
let files = [];

/** @param {File[]} chosen */
function useFiles(chosen) {
  files = chosen;
  go({ from: "" });
}

/**
 * @param {Scope} scope
 * @param {string} at
 */
const meshesAt = ({ query }, at) =>
  ask("cells", { area: query.area, at }).then(meshesOf, (error) =>
    error instanceof Refusal && error.code === "cell" ? [] : Promise.reject(error),
  );

/**
 * The newest annexes, by their dates.
 * @param {Scope} scope
 * @param {string} day
 */
function annexCredits({ annexes }, day) {
  const known = annexes.filter((each) => hasMeshes(each) && each.as_of <= day);
  const newest = groupBy(known, (each) => each.annex).map(([, own]) => own[own.length - 1]);
  return groupBy(newest, (each) => each.as_of).map(([date, own]) => {
    const names = own.map(annexName).join("・");
    return t("page.map.names_date", { names, date: asOf(date) });
  });
}

/** @param {string} date */
const changesSince = (date) => t("page.map.changes_since_date", { date });

/**
 * @param {MapMesh[]} current
 * @returns {Colouring}
 */
function byThreshold(current) {
  const options = layerChoices(current);
  const [name, title] = [parameter("layer"), "surface_3"]
    .map((wanted) => options.find(([each]) => each === wanted))
    .find(Boolean) ??
    options[0] ?? ["", ""];
  return {
    meshes: current,
    layer: thresholdLayer(current, name),
    control: field(
      t("page.map.threshold"),
      select("layer", options, name, (layer) => go({ layer })),
    ),
    caption: title + t("page.map.darker_cells_lower_thresholds"),
  };
}

/**
 * @param {Scope} scope
 * @param {MapMesh[]} current
 * @param {string} from
 * @returns {Promise<Colouring>}
 */
async function byChange(scope, current, from) {
  const query = { area: scope.query.area, from, at: scope.day, annex: parameter("annex") };
  const [earlier, changes] = await Promise.all([
    meshesAt(scope, from),
    ask("changed-meshes", query),
  ]);
  const { annex } = query;
  /** @type {[string, string][]} */
  const options = [...new Set([...changes.annexes, annex].filter(Boolean))].map((each) => [
    each,
    annexName({ annex: each }),
  ]);
  const meshes = groupBy([...current, ...earlier], (each) => each.key).map(([, own]) => own[0]);
  return {
    meshes,
    layer: judgedLayer(meshes, changes.areas),
    control: field(
      t("page.annex"),
      select("annex", [["", t("page.map.all_annexes")], ...options], annex, (each) =>
        go({ annex: each }),
      ),
    ),
    caption:
      changesSince(dateText(from)) +
      (annex && ` ${annexName({ annex })}`) +
      t("page.map.numbers_count_cells"),
  };
}

/**
 * What each area's meshes came to, taken together. A note is said once, with its areas.
 * @param {JudgedArea[]} areas
 * @param {Scope} scope
 */
function areaFindings(areas, scope) {
  /** @type {(area: JudgedArea, result: string) => [string, JudgedArea["criteria"]][]} */
  const named = ({ criteria }, result) =>
    groupBy(
      criteria.filter((each) => each.result === result),
      (each) => reachedName(each.warning, each),
    );
  /** @type {(area: JudgedArea) => Content[]} */
  const row = (area) => [
    areaName(area),
    named(area, "met").map(([name, own]) => [
      h("div", {}, h("b", { lang: "ja" }, name)),
      own.map((each) => h("small", {}, each.phrase)),
    ]),
    [
      area.problem,
      named(area, "unknown")
        .map(([name]) => name)
        .join(t("page.comma")),
    ],
  ];
  const isReached = (/** @type {JudgedArea} */ area) => Number(named(area, "met").length > 0);
  const sorted = [...areas].sort((a, b) => isReached(b) - isReached(a));
  const notes = [...new Set(areas.flatMap((area) => area.notes))].map((note) => {
    const own = areas.filter((area) => area.notes.includes(note));
    const text = own.map(areaName).join(t("page.comma"));
    return own.length === areas.length ? note : note + t("page.bracketed", { text });
  });
  const headings = [t("page.area"), t("page.eval.reached"), t("page.eval.undecided")];
  return [
    answerNotes(notes, scope),
    listing("findings", t("page.map.by_area"), headings, sorted.map(row), true),
  ];
}

/** The commonest reasons; each mesh's own is in its panel. @param {JudgedArea[]} areas */
function whyNotJudged(areas) {
  const reasons = groupBy(
    areas.flatMap((area) => area.meshes.flatMap((mesh) => mesh.reason ?? [])),
    (reason) => reason,
  ).sort(([, a], [, b]) => b.length - a.length);
  return (
    reasons.length > 0 &&
    h(
      "div",
      { id: "not-judged", class: "caveat" },
      h("strong", {}, t("page.map.why_not_judged")),
      reasons
        .slice(0, 3)
        .map(([reason, own]) =>
          h(
            "p",
            {},
            reason,
            t("page.bracketed", { text: t("page.sheet.mesh_count", { cells: count(own.length) }) }),
          ),
        ),
    )
  );
}

function rainForm() {
  const form = h(
    "form",
    {
      class: "rain",
      oninput: () => remember(valuesOf(form)),
      onsubmit: (event) => {
        event.preventDefault();
        go(valuesOf(form));
      },
    },
    rainField(),
    h("button", { id: "judge" }, t("page.map.judge")),
  );
  return form;
}

/**
 * @param {Scope} scope
 * @param {MapMesh[]} current
 * @returns {Promise<Colouring>}
 */
async function byValues(scope, current) {
  const query = { ...scope.query, rain_1h: parameter("rain_1h") };
  const judged = await ask("map", query, await uploadOf(files));
  const labels = { xlsx: t("page.map.save_reached"), csv: "CSV" };
  const { buttons, problem } = saveButtons(labels, async (format) =>
    send("map", { ...query, format }, await uploadOf(files)),
  );
  return {
    meshes: current,
    layer: judgedLayer(current, judged.areas),
    control: rainForm(),
    actions: buttons,
    remarks: [problem, analysisNotice(judged), whyNotJudged(judged.areas)],
    caption:
      files.map((file) => file.name).join(", ") + t("page.map.cell_colour_highest_criterion"),
    findings: areaFindings(judged.areas, scope),
  };
}

/** @param {Scope} scope */
export async function mapOf(scope, advice = "") {
  const current = await meshesAt(scope, scope.day);
  if (current.length === 0) {
    return [emptyState(t("page.map.no_annex"), t("page.map.no_annex_advice") + advice), source()];
  }
  const dates = [...new Set(scope.annexes.filter(hasMeshes).map((each) => each.as_of))].sort();
  const from = parameter("from");
  const earlier = dates.filter((date) => date <= scope.day).slice(0, -1);
  /** @type {[string, string][]} */
  const modes = [...new Set([...earlier, from].filter(Boolean))].map((date) => [
    date,
    changesSince(dates.includes(date) ? dateText(date) : date),
  ]);
  /** @type {Content} */
  /** @type {HTMLElement | null} */
  let problem = null;
  const refused = (/** @type {unknown} */ error) => {
    problem = errorBox(error);
    const plain = byThreshold(current);
    return { ...plain, control: [plain.control, parameter("rain_1h") !== "" && rainForm()] };
  };
  /** @type {Colouring} */
  const colouring = from
    ? await byChange(scope, current, from)
    : files.length > 0
      ? await byValues(scope, current).catch(refused)
      : byThreshold(current);
  const { meshes, layer, control, caption } = colouring;
  const panel = h("div", { class: "cell result", "aria-live": "polite" });
  const show = outlet(panel);
  const showMesh = (/** @type {MapMesh | undefined} */ mesh) =>
    show(async () =>
      mesh
        ? meshPanel(mesh, layer.lookOf(mesh), scope, from)
        : emptyState(t("page.map.choose_a_cell"), t("page.map.click_one_use_arrow")),
    );
  const chosen = meshes.find(({ mesh }) => mesh === parameter("cell"));
  await showMesh(chosen);
  const map = meshMap(meshes, layer, chosen, (each) => {
    remember({ cell: each.mesh });
    showMesh(each);
  });
  // The file may have been dropped far down, on the map.
  requestAnimationFrame(() => problem?.scrollIntoView({ block: "nearest" }));
  const plainMode = files.length > 0 ? t("page.map.file_values") : t("page.map.threshold_label");
  return [
    dropZone(
      "mesh-values",
      t("page.map.drop_values_cells_see"),
      t("page.map.drop_advice"),
      useFiles,
    ),
    heldFiles(files, useFiles),
    problem,
    toolbar(
      [
        modes.length > 0 &&
          field(
            t("page.map.colour_by"),
            select("mode", [["", plainMode], ...modes], from, (date) => go({ from: date })),
          ),
        control,
      ],
      [colouring.actions, downloadLink("GeoJSON", "cells", scope.query), printButton()],
    ),
    colouring.remarks,
    h("div", { class: "split even" }, h("div", {}, hint(caption), map), panel),
    colouring.findings,
    source(...new Set([scope.day, from].flatMap((day) => annexCredits(scope, day)))),
  ];
}

/** @param {Place} place */
export async function mapView({ area, day, query }) {
  const region = area.forecast_area;
  return [
    await mapOf(
      { ...area, day, query },
      area.area_code === null ? t("page.map.needs_area_code_too") : "",
    ),
    region &&
      hint(
        h(
          "a",
          { class: "screen-only", href: linkTo("region-map", { ...query, area: region }) },
          t("page.map_of_name", { name: region }),
        ),
      ),
  ];
}
