// Where the areas lie on the map. Their meshes are all that is known of their shapes.
import { groupBy } from "./dom.js";

/** @type {(column: number, row: number) => string} */
const keyOf = (column, row) => `${column} ${row}`;

/**
 * The edges between meshes of different areas, or between a mesh and the outside, each from corner
 * to corner. A mesh that areas share counts as the first one's, so that a border is one line.
 * @param {MapMesh[]} meshes
 * @returns {[number, number, number, number][]} Columns and rows of south-west corners.
 */
export function borders(meshes) {
  const squares = groupBy(meshes, ({ column, row }) => keyOf(column, row));
  const owners = new Map(squares.map(([key, [first]]) => [key, first.area]));
  return squares.flatMap(([, [{ column: x, row: y, area }]]) => {
    const [north, east, south, west] = [
      keyOf(x, y + 1),
      keyOf(x + 1, y),
      keyOf(x, y - 1),
      keyOf(x - 1, y),
    ].map((key) => owners.get(key));
    /** @type {([number, number, number, number] | false)[]} */
    const edges = [
      north !== area && [x, y + 1, x + 1, y + 1],
      east !== area && [x + 1, y, x + 1, y + 1],
      south === undefined && [x, y, x + 1, y],
      west === undefined && [x, y, x, y + 1],
    ];
    return edges.filter((edge) => edge !== false);
  });
}

/**
 * For each area, the mesh to write its name on: the nearest to its middle, which for an area of
 * islands or of a curved shape may itself lie outside it.
 * @param {MapMesh[]} meshes
 */
export const namePlaces = (meshes) =>
  groupBy(meshes, (mesh) => mesh.area).map(([, own]) => {
    const mean = (/** @type {"column" | "row"} */ axis) =>
      own.reduce((sum, mesh) => sum + mesh[axis], 0) / own.length;
    const [column, row] = [mean("column"), mean("row")];
    const distance = (/** @type {MapMesh} */ mesh) =>
      Math.hypot(mesh.column - column, mesh.row - row);
    return own.reduce((best, mesh) => (distance(mesh) < distance(best) ? mesh : best));
  });
