import { h } from "../core/dom.js";
import {
  DAY,
  HOUR,
  addDays,
  formatClock,
  formatDate,
  formatDay,
  formatMonth,
  formatWeekday,
  startOfDay,
  startOfMonth,
  startOfWeek,
} from "../core/time.js";

/** @import { Period } from "../core/periods.js" */
/** @import { Scale } from "./scale.js" */

/**
 * @typedef {object} Unit
 * @property {(instant: number) => number} floor
 * @property {(start: number) => number} next
 * @property {(start: number) => string[]} labels from the longest to the shortest
 */

const LETTER_WIDTH = 6.5;

/** @type {Unit} */
const HOURS = {
  floor: startOfDay,
  next: (start) => start + HOUR,
  labels: (start) => [formatClock(start), formatClock(start).slice(0, 2)],
};

/** @type {Unit} */
const DAYS = {
  floor: startOfDay,
  next: (start) => addDays(start, 1),
  labels: (start) => [`${formatWeekday(start)} ${new Date(start).getDate()}`, `${new Date(start).getDate()}`],
};

/** @type {Unit} */
const DATED_DAYS = { ...DAYS, labels: (start) => [formatDay(start), ...DAYS.labels(start)] };

/** @type {Unit} */
const WEEKS = {
  floor: startOfWeek,
  next: (start) => addDays(start, 7),
  labels: (start) => [formatDate(start), `${new Date(start).getDate()}`],
};

/** @type {Unit} */
const MONTHS = {
  floor: startOfMonth,
  next: (start) => startOfMonth(start, 1),
  labels: (start) => [formatMonth(start), formatMonth(start).slice(0, 3)],
};

/**
 * The two tiers of labels over a part of the chart.
 *
 * @param {Scale} scale
 * @param {Period} shown
 */
export function axisTiers(scale, shown) {
  return unitsFor(scale).map((unit) => h("div", { class: "sp-axis-tier" }, ticks(unit, scale, shown)));
}

/** @param {Scale} scale */
function unitsFor(scale) {
  if (scale.hourWidth >= 22) {
    return [DATED_DAYS, HOURS];
  }
  const dayWidth = (scale.width * DAY) / (scale.range.to - scale.range.from);
  return [MONTHS, dayWidth >= 18 ? DAYS : WEEKS];
}

/**
 * @param {Unit} unit
 * @param {Scale} scale
 * @param {Period} shown
 */
function ticks(unit, scale, shown) {
  const elements = [];
  for (let start = unit.floor(shown.from); start < shown.to; start = unit.next(start)) {
    const left = scale.x(start);
    const width = scale.x(unit.next(start)) - left;
    const label = unit.labels(start).find((text) => text.length * LETTER_WIDTH + 6 <= width);
    if (label) {
      elements.push(h("div", { class: "sp-tick", style: `left:${left}px;width:${width}px` }, h("span", {}, label)));
    }
  }
  return elements;
}
