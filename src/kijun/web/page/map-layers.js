// What the map can be coloured by. A layer gives each mesh a class of the style sheet and a few
// words, and lists its legend.
import { groupBy } from "./dom.js";
import { areaKey, meshKey } from "./map.js";
import { missingName } from "./question.js";
import {
  amount,
  classes,
  classOf,
  count,
  inputName,
  severity,
  t,
  unitOf,
  withNormal,
} from "./words.js";

/** @typedef {{paint: string, text: string, details?: string[]}} Look */
/** @typedef {{lookOf: (mesh: MapMesh) => Look, legend: Look[]}} Layer */

const shades = 6;

/** @type {Record<string, string>} */
const levels = { 2: "注意報", 3: "警報", 4: "危険警報", 5: "特別警報" };

/** The fields of a 別添, from before there were levels. @type {Record<string, string>} */
const olderWarnings = { soil_warning: "大雨警報", soil_advisory: "大雨注意報" };

/**
 * The fields of the GeoJSON that have a value somewhere, with their names in words.
 * @param {MapMesh[]} meshes
 * @returns {[string, string][]}
 */
export function layerChoices(meshes) {
  const fields = Object.keys(meshes[0]?.fields ?? {});
  return fields.flatMap((field) => {
    const [, kind, level, rain] = field.match(/^(surface|runoff|soil)_(\d)(?:_at_(\d+)mm)?$/) ?? [];
    if (meshes.every((mesh) => mesh.fields[field] === null)) {
      return [];
    }
    if (!kind) {
      const name = `${olderWarnings[field]} ${inputName("soil_water_index")}`;
      const isSuperseded = meshes.some((mesh) => mesh.fields.soil_superseded);
      return field in olderWarnings
        ? [[field, isSuperseded ? t("page.map.superseded_warning", { warning: name }) : name]]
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
 * @param {MapMesh[]} meshes
 * @param {string} field
 * @returns {Layer}
 */
export function thresholdLayer(meshes, field) {
  const found = meshes
    .map((mesh) => mesh.fields[field])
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
    lookOf: ({ fields: { [field]: value, normal } }) =>
      typeof value === "number"
        ? { paint: paints.get(value) ?? "", text: withNormal(value, normal?.[field]) }
        : none,
    legend: found.length < meshes.length ? [...legend, none] : legend,
  };
}

/**
 * By the server's word for a mesh, in the legend's order. Only what was judged has a colour.
 * @returns {Record<string, Look>}
 */
const verdictLooks = () => ({
  not_met: { paint: "shade-5", text: t("page.map.not_reached") },
  no_criterion: { paint: "none", text: t("page.map.no_criterion") },
  sooner: { paint: "sooner", text: t("page.reached_sooner") },
  later: { paint: "later", text: t("page.reached_later") },
  mixed: { paint: "changed", text: t("page.map.other_or_mixed") },
  added: { paint: "added", text: t("page.added") },
  removed: { paint: "removed", text: t("page.removed") },
  same: { paint: "same", text: t("page.unchanged") },
  not_compared: { paint: "unjudged", text: t("page.map.not_compared") },
  unknown: { paint: "unjudged", text: t("page.map.not_judged") },
});

/**
 * A warning that is reached, with what qualifies it.
 * @param {string} warning
 * @param {{superseded?: boolean, higher_unknown?: boolean}} marks
 */
export function reachedName(warning, { superseded, higher_unknown: isOpen }) {
  const name = superseded ? t("page.map.superseded_warning", { warning }) : warning;
  return isOpen ? t("page.map.higher_unknown", { warning: name }) : name;
}

/** Why a mesh has its colour, and what the file has for it. @param {JudgedMesh} mesh */
const detailsOf = ({ reason, values }) =>
  values && [
    reason ?? "",
    ...Object.entries(values).flatMap(([name, value]) =>
      value === null
        ? []
        : t("page.map.value_in_file", {
            name: missingName(name),
            value: amount(value, unitOf(name)),
          }),
    ),
  ];

/**
 * Each mesh as the server has judged or compared it.
 * @param {MapMesh[]} meshes
 * @param {(Area & {meshes: JudgedMesh[], others?: string})[]} areas `others` is for the meshes that an area does not list.
 * @returns {Layer}
 */
export function judgedLayer(meshes, areas) {
  const looks = verdictLooks();
  const found = new Map(
    areas.flatMap((area) => area.meshes.map((own) => [meshKey({ ...area, mesh: own.mesh }), own])),
  );
  const others = new Map(areas.map((area) => [areaKey(area), area.others]));
  /** @type {(mesh: MapMesh) => JudgedMesh} */
  const judged = ({ key, mesh, area }) =>
    found.get(key) ?? { mesh, verdict: others.get(area) ?? "unknown" };
  /** @type {(mesh: JudgedMesh) => Look} */
  const lookOf = (mesh) =>
    mesh.warning
      ? { paint: `level ${classOf(mesh.warning).key}`, text: reachedName(mesh.warning, mesh) }
      : looks[mesh.verdict];
  /** @type {(mesh: JudgedMesh) => number} */
  const rank = ({ verdict, warning }) =>
    warning ? severity({ warning }) - classes.length : Object.keys(looks).indexOf(verdict);
  const sorted = meshes.map(judged).sort((a, b) => rank(a) - rank(b));
  return {
    lookOf: (mesh) => ({ ...lookOf(judged(mesh)), details: detailsOf(judged(mesh)) }),
    legend: groupBy(sorted.map(lookOf), (look) => look.text).map(([text, own]) => ({
      paint: own[0].paint,
      text: `${text} ${count(own.length)}`,
    })),
  };
}
