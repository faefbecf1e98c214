// The 1 km meshes, north up, with no base map: the offices that use this have no internet.
import { fill, groupBy, h, svg } from "./dom.js";
import { borders, namePlaces } from "./outlines.js";
import { areaName, t } from "./words.js";

/** A mesh spans 45 seconds of longitude and 30 of latitude. */
const [columnsPerDegree, rowsPerDegree] = [80, 120];
const kilometresPerRow = 111 / rowsPerDegree;

/** @type {Record<string, [number, number]>} */
const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @param {Area} area */
export const areaKey = (area) => area.area_code ?? area.area_name;

/**
 * A mesh of one area. Neighbours share those on their border, and each has its own values there.
 * @param {Area & {mesh: string}} place
 */
export const meshKey = (place) => `${areaKey(place)} ${place.mesh}`;

/**
 * @param {Cells} collection
 * @returns {MapMesh[]}
 */
export const meshesOf = ({ features }) =>
  features.map(({ geometry, properties }) => {
    const [west, south] = geometry.coordinates[0][0];
    return {
      mesh: properties.mesh,
      key: meshKey(properties),
      area: areaKey(properties),
      column: Math.round(west * columnsPerDegree),
      row: Math.round(south * rowsPerDegree),
      fields: properties,
    };
  });

/**
 * The nearest mesh in a direction, across the sea if need be.
 * @param {MapMesh[]} meshes
 * @param {MapMesh} from
 * @param {[number, number]} direction
 */
function neighbour(meshes, from, [east, north]) {
  const ahead = (/** @type {MapMesh} */ to) =>
    (to.column - from.column) * east + (to.row - from.row) * north;
  const aside = (/** @type {MapMesh} */ to) =>
    Math.abs((to.column - from.column) * north + (to.row - from.row) * east);
  const cost = (/** @type {MapMesh} */ to) => ahead(to) + 3 * aside(to);
  return meshes.filter((to) => ahead(to) > 0).sort((a, b) => cost(a) - cost(b))[0] ?? from;
}

/**
 * @param {MapMesh[]} meshes
 * @param {import("./map-layers.js").Layer} layer
 * @param {MapMesh | undefined} chosen
 * @param {(mesh: MapMesh) => void} onChoose
 */
export function meshMap(meshes, layer, chosen, onChoose) {
  const [columns, rows] = [meshes.map((mesh) => mesh.column), meshes.map((mesh) => mesh.row)];
  const [west, north] = [Math.min(...columns), Math.max(...rows)];
  const aspect =
    (rowsPerDegree / columnsPerDegree) * Math.cos((north / rowsPerDegree / 180) * Math.PI);
  const [width, height] = [
    (Math.max(...columns) - west + 1) * aspect,
    north - Math.min(...rows) + 1,
  ];
  const size = Math.max(width, height, 8);
  const boxOf = (/** @type {MapMesh} */ mesh) => ({
    x: (mesh.column - west) * aspect,
    y: north - mesh.row,
    width: aspect,
    height: 1,
  });
  // White under black shows on any shade.
  const outlines = (/** @type {MapMesh} */ mesh) => [
    svg("rect", boxOf(mesh)),
    svg("rect", boxOf(mesh)),
  ];
  const cursor = svg("g", { class: "cursor" }, chosen && outlines(chosen));

  /** @param {MapMesh} mesh */
  function choose(mesh) {
    chosen = mesh;
    fill(cursor, outlines(mesh)).scrollIntoView({ block: "nearest", inline: "nearest" });
    onChoose(mesh);
  }

  /** A mesh that areas share is cut into a strip for each. @type {(mesh: MapMesh, strip: number, strips: MapMesh[]) => Content} */
  const square = (mesh, strip, strips) => {
    const { paint, text } = layer.lookOf(mesh);
    const box = boxOf(mesh);
    const attributes = {
      ...box,
      x: box.x + (strip * aspect) / strips.length,
      width: aspect / strips.length,
      class: paint,
      "data-mesh": mesh.mesh,
      onclick: () => choose(mesh),
    };
    return svg(
      "rect",
      attributes,
      svg("title", {}, `${areaName(mesh.fields)} ${mesh.mesh}: ${text}`),
    );
  };
  const kilometres = [200, 100, 50, 20, 10, 5, 2].find((each) => each <= size / 4) ?? 1;
  const margin = size / 30;
  const left = (width - size) / 2;
  const edge = (/** @type {number[]} */ [x1, y1, x2, y2]) =>
    `M${(x1 - west) * aspect},${north + 1 - y1}L${(x2 - west) * aspect},${north + 1 - y2}`;
  const places = namePlaces(meshes);
  const nameSize = size / (places.length > 8 ? 46 : 32);
  const names = svg(
    "g",
    { class: "names", "font-size": nameSize, lang: "ja" },
    places.length > 1 &&
      places.map((each) => {
        const { x, y } = boxOf(each);
        return svg("text", { x: x + aspect / 2, y: y + 0.5 }, areaName(each.fields));
      }),
  );
  const drawing = svg(
    "svg",
    {
      class: size > 90 ? "map fine" : "map",
      viewBox: [left - margin, -margin, size + 2 * margin, height + 4 * margin].join(" "),
    },
    svg(
      "g",
      { class: "cells" },
      groupBy(meshes, (each) => each.mesh).map(([, own]) => own.map(square)),
    ),
    svg("path", { class: "borders", d: borders(meshes).map(edge).join("") }),
    names,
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
          choose(
            chosen ? neighbour(meshes, chosen, arrows[event.key]) : meshes[meshes.length >> 1],
          );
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
      names.setAttribute("font-size", String(nameSize / zoom ** 0.8));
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
