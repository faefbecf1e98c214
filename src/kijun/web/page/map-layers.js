// What the map can be coloured by. A layer gives each cell a class of the style sheet and a few
// words, and lists its legend.
import { groupBy } from "./dom.js";
import { amount, classOf, inputName, reachedText, severity, t, warningName } from "./words.js";

/** @typedef {{paint: string, text: string}} Look */
/** @typedef {{lookOf: (cell: MapCell) => Look, legend: Look[]}} Layer */

const shades = 6;

/** @type {Record<string, string>} */
const levels = { 2: "注意報", 3: "警報", 4: "危険警報", 5: "特別警報" };

/** The fields of a 別添, from before there were levels. @type {Record<string, string>} */
const olderWarnings = { soil_warning: "大雨警報", soil_advisory: "大雨注意報" };

/**
 * The fields of the GeoJSON that have a value somewhere, with their names in words.
 * @param {MapCell[]} cells
 * @returns {[string, string][]}
 */
export function layerChoices(cells) {
  const fields = Object.keys(cells[0]?.fields ?? {});
  return fields.flatMap((field) => {
    const [, kind, level, rain] = field.match(/^(surface|runoff|soil)_(\d)(?:_at_(\d+)mm)?$/) ?? [];
    if (cells.every((cell) => cell.fields[field] === null)) {
      return [];
    }
    if (!kind) {
      return field in olderWarnings
        ? [[field, `${olderWarnings[field]} ${inputName("soil_water_index")}`]]
        : [];
    }
    const warning = `レベル${level}${kind === "soil" ? "土砂災害" : "大雨"}${levels[level]}`;
    const quantity = {
      surface: inputName("surface_rain_index"),
      runoff: inputName("runoff_index") + t("page.map.cell_lowest"),
      soil: inputName("soil_water_index") + t("page.rain_mm_60_min", { rain }),
    }[kind];
    return [[field, `${warning} ${quantity}`]];
  });
}

/**
 * The lowest thresholds, which are reached first, are the darkest. Each shade has about as many of
 * the distinct values, so that one great river does not wash out the rest.
 * @param {MapCell[]} cells
 * @param {string} field
 * @returns {Layer}
 */
export function thresholdLayer(cells, field) {
  const found = cells
    .map((cell) => cell.fields[field])
    .filter((value) => typeof value === "number");
  const values = [...new Set(found)].sort((a, b) => a - b);
  const paints = new Map(
    values.map((value, i) => [value, `shade-${Math.floor((i * shades) / values.length)}`]),
  );
  const none = { paint: "none", text: t("page.map.no_criterion") };
  const legend = groupBy(values, (value) => paints.get(value) ?? "").map(([paint, own]) => ({
    paint,
    text: [...new Set([own[0], own[own.length - 1]])].map((value) => amount(value)).join("〜"),
  }));
  return {
    lookOf: ({ fields: { [field]: value } }) =>
      typeof value === "number" ? { paint: paints.get(value) ?? "", text: amount(value) } : none,
    legend: found.length < cells.length ? [...legend, none] : legend,
  };
}

/**
 * @param {MapCell[]} cells
 * @param {GridChange[]} grids
 * @returns {Layer}
 */
export function changeLayer(cells, grids) {
  /** @type {Record<string, string>} */
  const words = {
    sooner: reachedText("sooner"),
    later: reachedText("later"),
    changed: t("page.map.other_or_mixed"),
    added: t("page.added"),
    removed: t("page.removed"),
    same: t("page.unchanged"),
  };
  const rows = grids.flatMap((grid) => grid.cells ?? []);
  const paints = new Map(
    groupBy(rows, (row) => row.mesh).map(([mesh, own]) => {
      const ways = new Set(own.map((row) => row.reached ?? row.kind));
      return [mesh, ways.size === 1 ? [...ways][0] : "changed"];
    }),
  );
  return countedLayer(
    cells,
    Object.entries(words).map(([paint, text]) => ({ paint, text })),
    (cell) => words[paints.get(cell.mesh) ?? "same"] ?? words.changed,
  );
}

/**
 * Each cell by the most severe criterion that its own values reach.
 * @param {MapCell[]} cells
 * @param {Result[]} results Those that the file has values for.
 * @returns {Layer}
 */
export function reachLayer(cells, results) {
  const sorted = [...results].sort((a, b) => severity(a) - severity(b));
  const undecided = t("page.map.lacks_a_value");
  const below = t("page.map.not_reached_no_criterion");
  /** @type {Map<string, string>} */
  const texts = new Map();
  const mark = (/** @type {string} */ mesh, /** @type {string} */ text) =>
    texts.set(mesh, texts.get(mesh) ?? text);
  sorted.forEach((result) =>
    result.grid?.reaching.forEach(({ mesh }) => mark(mesh, warningName(result))),
  );
  sorted.forEach((result) =>
    result.grid?.undecided_meshes.forEach((mesh) => mark(mesh, undecided)),
  );
  return countedLayer(
    cells,
    [
      ...groupBy(sorted, warningName).map(([text, own]) => ({
        paint: `level ${classOf(own[0].warning).key}`,
        text,
      })),
      { paint: "shade-5", text: below },
      { paint: "none", text: undecided },
    ],
    (cell) => texts.get(cell.mesh) ?? below,
  );
}

/**
 * A layer whose legend counts the cells of each look.
 * @param {MapCell[]} cells
 * @param {Look[]} looks
 * @param {(cell: MapCell) => string} textOf Says which look a cell has.
 * @returns {Layer}
 */
function countedLayer(cells, looks, textOf) {
  const counts = new Map(groupBy(cells, textOf));
  return {
    lookOf: (cell) => looks.find(({ text }) => text === textOf(cell)) ?? looks[0],
    legend: looks
      .filter(({ text }) => counts.has(text))
      .map(({ paint, text }) => ({ paint, text: `${text} ${counts.get(text)?.length}` })),
  };
}
