// One mesh's thresholds and its landslide lines, beside those of an earlier date if there is one.
import { linkTo } from "./address.js";
import { ask, Refusal } from "./api.js";
import { axes, pathThrough, scale, ticksOver } from "./chart.js";
import { groupBy, h, svg } from "./dom.js";
import { dataTable, emptyState, hint, tag, warningLabel } from "./widgets.js";
import { annexName, areaName, classOf, inputName, t, withNormal } from "./words.js";

const box = { left: 44, right: 390, top: 26, bottom: 230 };
const rains = [0, 50, 100, 150];

/**
 * @param {CellLine[]} lines
 * @param {CellLine[]} earlier
 */
function landslideChart(lines, earlier) {
  const values = [...lines, ...earlier].flatMap((line) => line.soil_water_index);
  const ticks = ticksOver([0, ...values.filter((value) => value !== null)]);
  // As JMA draws them: the soil's water across, and the hour's rain up.
  const x = scale([0, ticks[ticks.length - 1]], [box.left, box.right]);
  const y = scale([0, 150], [box.bottom, box.top]);
  const curve = (/** @type {CellLine} */ line, /** @type {string} */ kind) =>
    svg("path", {
      class: `${kind} ${classOf(line.warning).key}`,
      d: pathThrough(
        line.soil_water_index.map((value, rain) => (value === null ? null : [x(value), y(rain)])),
      ),
    });
  const label = (/** @type {CellLine} */ line) => {
    const [first] = line.soil_water_index;
    return (
      first !== null &&
      svg(
        "text",
        { class: "strong", x: x(first) - 5, y: box.bottom - 6, "text-anchor": "end" },
        line.warning.slice(0, "レベル5".length),
      )
    );
  };
  return svg(
    "svg",
    {
      class: "chart",
      viewBox: "0 0 410 272",
      role: "img",
      "aria-label": t("page.map.landslide_lines"),
    },
    axes(
      box,
      ticks.map((tick) => [x(tick), String(tick)]),
      rains.map((rain) => [y(rain), String(rain)]),
    ),
    svg("text", { x: 4, y: 12 }, t("page.map.rain_60_min_mm")),
    svg("text", { x: box.right, y: 266, "text-anchor": "end" }, inputName("soil_water_index")),
    earlier.map((line) => curve(line, "threshold")),
    lines.map((line) => [curve(line, "curve"), label(line)]),
  );
}

/** @param {CellInArea["thresholds"][number]} [row] */
const thresholdText = (row) => (row ? withNormal(row.value, row.normal) : t("page.none"));

/**
 * @param {CellLine | undefined} line
 * @param {number} rain
 */
function pointText(line, rain) {
  const value = line?.soil_water_index[rain] ?? null;
  return value === null ? t("page.none") : withNormal(value, line?.normal?.[rain]);
}

/**
 * @param {string} now
 * @param {string} before
 * @param {boolean} compares
 */
const valueText = (now, before, compares) =>
  compares && now !== before ? h("mark", {}, `${before} → ${now}`) : now;

/**
 * The rows of both dates, paired.
 * @template Row
 * @param {Row[]} now
 * @param {Row[]} before
 * @param {(row: Row) => string} keyOf
 */
const paired = (now, before, keyOf) =>
  groupBy([...now, ...before], keyOf).map(([, own]) => ({
    row: own[0],
    now: own.find((row) => now.includes(row)),
    before: own.find((row) => before.includes(row)),
  }));

/**
 * @param {CellInArea | undefined} now
 * @param {CellInArea | undefined} before
 * @param {boolean} compares
 */
function valuesOfMesh(now, before, compares) {
  const thresholds = paired(now?.thresholds ?? [], before?.thresholds ?? [], (row) =>
    [row.warning, row.element, row.river_code, row.quantity].join(),
  );
  const lines = paired(now?.lines ?? [], before?.lines ?? [], (line) => line.annex);
  const table = (/** @type {typeof thresholds} */ own) => {
    const { river_code: code, river_name: river } = own[0].row;
    const name = code
      ? `${river ?? (code.endsWith("000") ? t("page.map.no_channel") : "")} ${code}`
      : "";
    const title = code ? `${t("page.river")} ${name}` : inputName(own[0].row.quantity);
    const rows = own.map((pair) => [
      [warningLabel(pair.row), pair.row.superseded && tag(t("page.map.superseded"), "caution")],
      (pair.row.element === "複合基準" ? t("page.map.combined") : "") +
        inputName(pair.row.quantity),
      valueText(thresholdText(pair.now), thresholdText(pair.before), compares),
    ]);
    return [
      h("h3", {}, title),
      dataTable(title, [t("page.warning"), t("page.map.index"), t("page.map.value")], rows),
    ];
  };
  const title = t("page.map.landslide_lines");
  return [
    lines.length > 0 && [
      h("h3", {}, title),
      landslideChart(now?.lines ?? [], before?.lines ?? []),
      dataTable(
        title,
        [t("page.map.rain_mm"), ...rains],
        lines.map((pair) => [
          warningLabel(pair.row),
          ...rains.map((rain) =>
            valueText(pointText(pair.now, rain), pointText(pair.before, rain), compares),
          ),
        ]),
      ),
      hint(t("page.map.values_soil_water_index"), compares && t("page.map.dashed_lines_old_ones")),
    ],
    groupBy(thresholds, (pair) => pair.row.river_code ?? pair.row.quantity).map(([, own]) =>
      table(own),
    ),
  ];
}

/**
 * @param {MapMesh} chosen
 * @param {import("./map-layers.js").Look} look
 * @param {import("./view-map.js").Scope} scope
 * @param {string} from The date to compare with, if any.
 * @returns {Promise<Content>}
 */
export async function meshPanel({ mesh, fields: area }, look, { day, query }, from) {
  const lookUp = (/** @type {string} */ at) =>
    ask("cell", { mesh, at }).catch((error) =>
      error instanceof Refusal && error.code === "cell" ? null : Promise.reject(error),
    );
  const answers = await Promise.all([lookUp(day), from === "" ? null : lookUp(from)]);
  const [now, before] = answers.map((cell) =>
    cell?.areas.find((own) =>
      area.area_code === null ? own.area_name === area.area_name : own.area_code === area.area_code,
    ),
  );
  const cell = answers[0] ?? answers[1];
  if (!cell || !(now ?? before)) {
    return emptyState(t("page.map.area_annexes_no_cell", { mesh }));
  }
  const [north, east] = [(cell.south + cell.north) / 2, (cell.west + cell.east) / 2].map((each) =>
    each.toFixed(4),
  );
  const missing = (now?.missing_annexes ?? []).map((annex) => annexName({ annex })).join("・");
  return [
    h("h2", {}, t("page.map.cell"), cell.mesh, h("small", { lang: "ja" }, areaName(area))),
    look.details &&
      h(
        "div",
        { id: "mesh-verdict", class: "notice" },
        h("strong", {}, look.text),
        look.details.map((line) => h("p", {}, line)),
      ),
    hint(
      t("page.map.centre", { north, east }),
      h(
        "a",
        {
          class: "screen-only",
          href: linkTo("eval", {
            area: area.area_code ?? query.area,
            at: query.at,
            cell: cell.mesh,
          }),
        },
        t("page.map.evaluate_cell"),
      ),
    ),
    valuesOfMesh(now, before, from !== ""),
    now?.notes.map((note) => hint(note)),
    missing.length > 0 && hint(t("page.map.missing_annexes", { missing })),
  ];
}
