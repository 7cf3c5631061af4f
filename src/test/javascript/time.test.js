import assert from "node:assert/strict";
import { test } from "node:test";
import { clip, gaps, union } from "../../main/resources/plugin-webapp/staffplan/app/core/periods.js";
import * as time from "../../main/resources/plugin-webapp/staffplan/app/core/time.js";

process.env.TZ = "Europe/Berlin";

test("a day is 23 or 25 hours long when the clocks change", () => {
  const hoursOf = (day) => (time.addDays(time.parseDate(day), 1) - time.parseDate(day)) / time.HOUR;
  assert.deepEqual(["2027-03-27", "2027-03-28", "2027-10-31"].map(hoursOf), [24, 23, 25]);
});

test("a week starts on Monday, also seen from a Sunday with a clock change", () => {
  assert.equal(time.startOfWeek(Date.parse("2027-03-28T21:00Z")), Date.parse("2027-03-21T23:00Z"));
});

test("what is due at midnight is due the day before", () => {
  assert.match(time.formatLastDay("2027-03-05T23:00Z"), /^Fri 5 Mar/);
  assert.match(time.formatLastDay("2027-03-05T23:01Z"), /^Sat 6 Mar/);
});

test("work is written as users type it", () => {
  assert.deepEqual([0, 105, 480, 1210].map(time.formatWork), ["0h", "1h 45m", "1d", "2d 4h"]);
});

test("periods are joined, clipped and inverted", () => {
  const periods = (...pairs) => pairs.map(([from, to]) => ({ from, to }));
  const joined = union(periods([7, 9], [1, 3], [1, 2], [3, 4]));
  assert.deepEqual(joined, periods([1, 4], [7, 9]));
  assert.deepEqual(clip(joined, { from: 2, to: 8 }), periods([2, 4], [7, 8]));
  assert.deepEqual(gaps(joined, { from: 1, to: 10 }), periods([4, 7], [9, 10]));
});
