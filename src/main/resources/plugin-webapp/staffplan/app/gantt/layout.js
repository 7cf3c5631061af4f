/** @import { Period } from "../core/periods.js" */
/** @import { Scale } from "./scale.js" */

/**
 * @typedef {object} Bar
 * @property {string} key
 * @property {number} from
 * @property {number} to
 * @property {number} bufferTo
 * @property {string | null} group bars of one group are highlighted together
 * @property {() => BarLook} look asked for only once the bar is in view
 */

/**
 * @typedef {object} BarLook
 * @property {string} label
 * @property {string} note the second line
 * @property {string} description everything that the bar shows, in words
 * @property {string} class
 * @property {string[]} icons
 */

/** @typedef {Period & {class: string, label: string, description: string}} Band a shaded stretch behind the bars */
/** @typedef {{at: number, class: string, label: string, description: string}} Mark a date */

/**
 * @typedef {object} Row
 * @property {string} label
 * @property {import("../core/dom.js").Child} note
 * @property {Bar[]} bars
 * @property {Period[]} working the time that is not shaded
 * @property {Band[]} bands
 * @property {Mark[]} marks in order
 */

/** @typedef {Row & {top: number, height: number, lanes: Bar[][]}} PlacedRow */

/**
 * What is drawn as one element: a bar, or a run of bars that are too narrow to tell apart.
 *
 * @typedef {{bars: Bar[], lane: number, left: number, right: number}} Piece
 */

export const LANE_HEIGHT = 36;
export const ROW_PADDING = 3;
const NARROW = 5;

/**
 * Stacks the rows, giving each as many lanes as it has bars at one time.
 *
 * @param {Row[]} rows
 * @returns {PlacedRow[]}
 */
export function placeRows(rows) {
  let bottom = 0;
  return rows.map((row) => {
    const bars = [...row.bars].sort((one, other) => one.from - other.from);
    const lanes = packLanes(bars);
    const top = bottom;
    bottom += Math.max(lanes.length, 1) * LANE_HEIGHT + ROW_PADDING;
    return { ...row, bars, lanes, top, height: bottom - top };
  });
}

/** @param {Bar[]} bars by start */
function packLanes(bars) {
  /** @type {Bar[][]} */
  const lanes = [];
  for (const bar of bars) {
    const free = lanes.find((lane) => lane[lane.length - 1].to <= bar.from);
    if (free) {
      free.push(bar);
    } else {
      lanes.push([bar]);
    }
  }
  return lanes;
}

/**
 * A row's pieces at one zoom. Joining narrow bars bounds the elements in view by the pixels, whatever the plan's size.
 *
 * @param {PlacedRow} row
 * @param {Scale} scale
 */
export function piecesOf(row, scale) {
  /** @type {Piece[]} */
  const pieces = [];
  row.lanes.forEach((bars, lane) => {
    /** @type {Piece | null} */
    let run = null;
    for (const bar of bars) {
      const piece = pieceOf(bar, lane, scale);
      const isNarrow = piece.right - piece.left < NARROW;
      if (run && isNarrow && piece.left - run.right < NARROW) {
        run.bars.push(bar);
        run.right = piece.right;
      } else {
        pieces.push(piece);
        run = isNarrow ? piece : null;
      }
    }
  });
  return pieces;
}

/**
 * @param {Bar} bar
 * @param {number} lane
 * @param {Scale} scale
 * @returns {Piece}
 */
export function pieceOf(bar, lane, scale) {
  return { bars: [bar], lane, left: scale.x(bar.from), right: scale.x(bar.to) };
}
