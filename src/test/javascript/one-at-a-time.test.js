import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { oneAtATime } from "../../main/resources/plugin-webapp/staffplan/app/core/one-at-a-time.js";

test("calls during a run fold into one more run, which starts after it", async () => {
  const finishes = [];
  const call = oneAtATime(() => new Promise((resolve) => finishes.push(resolve)));
  call();
  await setImmediate();
  call();
  call();
  await setImmediate();
  assert.equal(finishes.length, 1);

  finishes[0]();
  await setImmediate();
  finishes[1]();
  await setImmediate();
  assert.equal(finishes.length, 2);
});
