/**
 * A stretch of time in epoch milliseconds, its end excluded. The lists here are in order and do not overlap.
 *
 * @typedef {{from: number, to: number}} Period
 */

/**
 * The time that any of the periods covers.
 *
 * @param {Period[]} periods in any order
 */
export function union(periods) {
  /** @type {Map<number, number>} */
  const latestEnds = new Map();
  // Most people share their hours, so this leaves little to sort.
  for (const { from, to } of periods) {
    latestEnds.set(from, Math.max(to, latestEnds.get(from) ?? to));
  }
  /** @type {Period[]} */
  const merged = [];
  for (const [from, to] of [...latestEnds].sort(([one], [other]) => one - other)) {
    const last = merged.at(-1);
    if (last && from <= last.to) {
      last.to = Math.max(last.to, to);
    } else {
      merged.push({ from, to });
    }
  }
  return merged;
}

/**
 * The parts of the periods that lie within a range.
 *
 * @param {Period[]} periods
 * @param {Period} range
 */
export function clip(periods, range) {
  const parts = [];
  const first = firstIndex(periods.length, (index) => periods[index].to > range.from);
  for (let index = first; index < periods.length && periods[index].from < range.to; index++) {
    parts.push({ from: Math.max(periods[index].from, range.from), to: Math.min(periods[index].to, range.to) });
  }
  return parts;
}

/**
 * The parts of a range that no period covers.
 *
 * @param {Period[]} periods
 * @param {Period} range
 */
export function gaps(periods, range) {
  const covered = clip(periods, range);
  const starts = [range.from, ...covered.map((period) => period.to)];
  return starts
    .map((from, index) => ({ from, to: covered[index]?.from ?? range.to }))
    .filter((gap) => gap.to > gap.from);
}

/** @param {Period[]} periods */
export function totalLength(periods) {
  return periods.reduce((sum, period) => sum + period.to - period.from, 0);
}

/**
 * Binary search for the first index that passes a test, or the length if none does.
 *
 * @param {number} length
 * @param {(index: number) => boolean} passes false up to some index, and true from there on
 */
export function firstIndex(length, passes) {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}
