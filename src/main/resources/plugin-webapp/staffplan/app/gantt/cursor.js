import { largest } from "../core/lists.js";

/** @import { Bar, PlacedRow } from "./layout.js" */

/** @typedef {{row: number, bar: Bar}} Position */

const PAGE = 10;

/**
 * Where a key takes the cursor.
 *
 * @param {PlacedRow[]} rows
 * @param {Position} position
 * @param {string} key
 * @returns {Position | null} null if the key is not one that moves it
 */
export function move(rows, position, key) {
  const { bars } = rows[position.row];
  const along = (/** @type {number} */ index) => ({ row: position.row, bar: bars[index] ?? position.bar });
  switch (key) {
    case "ArrowLeft":
      return along(bars.indexOf(position.bar) - 1);
    case "ArrowRight":
      return along(bars.indexOf(position.bar) + 1);
    case "Home":
      return along(0);
    case "End":
      return along(bars.length - 1);
    case "ArrowUp":
      return across(rows, position, -1);
    case "ArrowDown":
      return across(rows, position, 1);
    case "PageUp":
      return across(rows, position, -PAGE);
    case "PageDown":
      return across(rows, position, PAGE);
    default:
      return null;
  }
}

/**
 * @param {PlacedRow[]} rows
 * @param {(bar: Bar) => boolean} wanted
 * @returns {Position | null}
 */
export function find(rows, wanted) {
  for (const [row, { bars }] of rows.entries()) {
    const bar = bars.find(wanted);
    if (bar) {
      return { row, bar };
    }
  }
  return null;
}

/**
 * The bar nearest in time, some rows up or down. Rows without bars do not count.
 *
 * @param {PlacedRow[]} rows
 * @param {Position} position
 * @param {number} steps
 */
function across(rows, position, steps) {
  const filled = [...rows.keys()].filter((index) => rows[index].bars.length > 0);
  const row = filled[Math.min(Math.max(filled.indexOf(position.row) + steps, 0), filled.length - 1)];
  if (row === position.row) {
    return position;
  }
  return { row, bar: largest(rows[row].bars, (bar) => -Math.abs(bar.from - position.bar.from)) };
}
