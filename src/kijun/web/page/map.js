// The 1 km cells, north up, with no base map: the offices that use this have no internet.
import { fill, h, svg } from "./dom.js";
import { t } from "./words.js";

/** A cell spans 45 seconds of longitude and 30 of latitude. */
const [columnsPerDegree, rowsPerDegree] = [80, 120];
const kilometresPerRow = 111 / rowsPerDegree;

/** @type {Record<string, [number, number]>} */
const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * @param {Cells} collection
 * @returns {MapCell[]}
 */
export const cellsOf = ({ features }) =>
  features.map(({ geometry, properties }) => {
    const [west, south] = geometry.coordinates[0][0];
    return {
      mesh: String(properties.mesh),
      column: Math.round(west * columnsPerDegree),
      row: Math.round(south * rowsPerDegree),
      fields: properties,
    };
  });

/**
 * The nearest cell in a direction, across the sea if need be.
 * @param {MapCell[]} cells
 * @param {MapCell} from
 * @param {[number, number]} direction
 */
function neighbour(cells, from, [east, north]) {
  const ahead = (/** @type {MapCell} */ to) =>
    (to.column - from.column) * east + (to.row - from.row) * north;
  const aside = (/** @type {MapCell} */ to) =>
    Math.abs((to.column - from.column) * north + (to.row - from.row) * east);
  const cost = (/** @type {MapCell} */ to) => ahead(to) + 3 * aside(to);
  return cells.filter((to) => ahead(to) > 0).sort((a, b) => cost(a) - cost(b))[0] ?? from;
}

/**
 * @param {MapCell[]} cells
 * @param {import("./map-layers.js").Layer} layer
 * @param {string} chosenMesh
 * @param {(cell: MapCell) => void} onChoose
 */
export function cellMap(cells, layer, chosenMesh, onChoose) {
  const [columns, rows] = [cells.map((cell) => cell.column), cells.map((cell) => cell.row)];
  const [west, north] = [Math.min(...columns), Math.max(...rows)];
  const aspect =
    (rowsPerDegree / columnsPerDegree) * Math.cos((north / rowsPerDegree / 180) * Math.PI);
  const [width, height] = [
    (Math.max(...columns) - west + 1) * aspect,
    north - Math.min(...rows) + 1,
  ];
  const size = Math.max(width, height, 8);
  const boxOf = (/** @type {MapCell} */ cell) => ({
    x: (cell.column - west) * aspect,
    y: north - cell.row,
    width: aspect,
    height: 1,
  });
  let chosen = cells.find((cell) => cell.mesh === chosenMesh);
  // White under black shows on any shade.
  const outlines = (/** @type {MapCell} */ cell) => [
    svg("rect", boxOf(cell)),
    svg("rect", boxOf(cell)),
  ];
  const cursor = svg("g", { class: "cursor" }, chosen && outlines(chosen));

  /** @param {MapCell} cell */
  function choose(cell) {
    chosen = cell;
    fill(cursor, outlines(cell)).scrollIntoView({ block: "nearest", inline: "nearest" });
    onChoose(cell);
  }

  const square = (/** @type {MapCell} */ cell) => {
    const { paint, text } = layer.lookOf(cell);
    const attributes = {
      ...boxOf(cell),
      class: paint,
      "data-mesh": cell.mesh,
      onclick: () => choose(cell),
    };
    return svg("rect", attributes, svg("title", {}, `${cell.mesh}: ${text}`));
  };
  const kilometres = [200, 100, 50, 20, 10, 5, 2].find((each) => each <= size / 4) ?? 1;
  const margin = size / 30;
  const left = (width - size) / 2;
  const drawing = svg(
    "svg",
    {
      class: size > 90 ? "map fine" : "map",
      viewBox: [left - margin, -margin, size + 2 * margin, height + 4 * margin].join(" "),
    },
    svg("g", { class: "cells" }, cells.map(square)),
    cursor,
    svg("path", {
      class: "bar",
      d: `M${left},${height + 2 * margin}h${kilometres / kilometresPerRow}`,
    }),
    svg(
      "text",
      {
        x: left + kilometres / kilometresPerRow + margin / 2,
        y: height + 2.3 * margin,
        "font-size": margin * 0.9,
      },
      t("page.map.scale", { kilometres }),
    ),
  );
  const frame = h(
    "div",
    {
      id: "map",
      class: "map-frame",
      tabindex: 0,
      role: "application",
      "aria-label": t("page.map.map_cells_arrow_keys"),
      onkeydown: (event) => {
        if (event.key in arrows) {
          event.preventDefault();
          choose(chosen ? neighbour(cells, chosen, arrows[event.key]) : cells[cells.length >> 1]);
        }
      },
    },
    drawing,
  );
  let zoom = 1;
  const zoomButton = (/** @type {string} */ label, /** @type {number} */ factor) => {
    const onclick = () => {
      zoom = Math.min(Math.max(zoom * factor, 1), 64);
      frame.style.setProperty("--zoom", String(zoom));
      const middle = chosen ? cursor : drawing;
      middle.scrollIntoView({ block: "center", inline: "center" });
    };
    return h("button", { type: "button", onclick }, label);
  };
  const key = (/** @type {import("./map-layers.js").Look} */ { paint, text }) =>
    h("li", {}, h("span", { class: `swatch ${paint}` }), text);
  return h(
    "figure",
    {},
    h("ul", { class: "legend" }, layer.legend.map(key)),
    frame,
    h(
      "div",
      { class: "actions" },
      zoomButton(t("page.map.zoom_in"), 2),
      zoomButton(t("page.map.zoom_out"), 0.5),
    ),
  );
}
