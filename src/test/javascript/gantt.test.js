import assert from "node:assert/strict";
import { test } from "node:test";
import { HOUR } from "../../main/resources/plugin-webapp/staffplan/app/core/time.js";
import { move } from "../../main/resources/plugin-webapp/staffplan/app/gantt/cursor.js";
import { piecesOf, placeRows } from "../../main/resources/plugin-webapp/staffplan/app/gantt/layout.js";
import { Scale } from "../../main/resources/plugin-webapp/staffplan/app/gantt/scale.js";

const hours = (from, to) => ({ from: from * HOUR, to: to * HOUR });
const rowsOf = (...rows) => placeRows(rows.map((bars) => ({ bars })));

test("off hours take a twentieth of the width, and pixels map back to instants", () => {
  const scale = new Scale(hours(0, 36), [hours(0, 8), hours(28, 36)]);
  scale.hourWidth = 10;
  assert.deepEqual(
    [4, 8, 28, 36, 99].map((hour) => scale.x(hour * HOUR)),
    [40, 80, 90, 170, 170],
  );
  assert.equal(scale.instantAt(85), 18 * HOUR);
});

test("a row has as many lanes as it has bars at one time", () => {
  const [team, next] = rowsOf([hours(2, 6), hours(0, 4), hours(4, 8)], []);
  assert.deepEqual(team.lanes, [[hours(0, 4), hours(4, 8)], [hours(2, 6)]]);
  assert.equal(next.top, team.height);
});

test("ten thousand narrow bars are drawn as one piece, and a wide one stays its own", () => {
  const narrow = Array.from({ length: 10_000 }, (_, hour) => hours(hour, hour + 1));
  const [row] = rowsOf([...narrow, hours(10_000, 10_100)]);
  const pieces = piecesOf(row, new Scale(hours(0, 10_100), [hours(0, 10_100)]));
  assert.deepEqual(
    pieces.map((piece) => piece.bars.length),
    [10_000, 1],
  );
});

test("the cursor skips empty rows, keeps to its time and stops at the edges", () => {
  const rows = rowsOf([hours(0, 1), hours(9, 10)], [], [hours(1, 2), hours(8, 9)]);
  const start = { row: 0, bar: rows[0].bars[1] };
  assert.deepEqual(move(rows, start, "ArrowDown"), { row: 2, bar: hours(8, 9) });
  assert.deepEqual(move(rows, start, "ArrowUp"), start);
  assert.deepEqual(move(rows, start, "ArrowRight"), start);
  assert.deepEqual(move(rows, start, "Home"), { row: 0, bar: hours(0, 1) });
  assert.equal(move(rows, start, "Tab"), null);
});
