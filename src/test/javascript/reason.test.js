import assert from "node:assert/strict";
import { test } from "node:test";
import { Board } from "../../main/resources/plugin-webapp/staffplan/app/plan/board.js";
import { reasonFor } from "../../main/resources/plugin-webapp/staffplan/app/plan/reason.js";

process.env.TZ = "UTC";

const at = (day, hour) => new Date(Date.UTC(2027, 2, day, hour)).toISOString();
const days = (first, last) => ({ start: at(first, 9), end: at(last, 17) });
const task = (project, name, span) => ({
  project,
  projectName: project,
  task: name,
  name,
  assignee: "ada",
  after: [],

  work: 480,
  ...span,
});

/** The reason for "Shop", which Ada works on from Monday 1 to Friday 5 March. */
function reason(tasks, { status = "late", away = [], ...rest } = {}) {
  const shop = { id: "Shop", status, due: at(1, 12) };
  const plan = {
    start: at(1, 9),
    projects: [shop],
    staff: [{ id: "ada", name: "Ada" }],
    tasks,
    busy: [],
    parked: [],
    violations: [],
    ...rest,
  };
  const week = [1, 2, 3, 4, 5];
  const patterns = [week.filter((day) => !away.includes(day)), week].map((own) => own.map((day) => days(day, day)));
  const times = {
    to: at(6, 0),
    patterns,
    staff: [{ id: "ada", pattern: 0, absences: away.map((day) => days(day, day)) }],
  };
  return reasonFor(new Board(plan, times, { from: Date.parse(at(1, 0)), to: Date.parse(times.to) }), shop);
}

test("a project that waits for a person names them and their other project", () => {
  const tasks = [task("Blog", "Write", days(1, 2)), task("Shop", "Build", days(3, 3))];
  assert.match(reason(tasks), /^“Build” waits until Wed 3 Mar.* for Ada, who is busy with Blog\.$/);
});

test("work that the user may not read stays unnamed", () => {
  assert.match(
    reason([task("Shop", "Build", days(3, 3))], { busy: [{ assignee: "ada", ...days(1, 2) }] }),
    /busy with other projects\.$/,
  );
});

test("an absence is named with its last day", () => {
  assert.match(
    reason([task("Shop", "Build", days(3, 3))], { away: [1, 2] }),
    /^“Build” needs Ada, who is away until Tue 2 Mar/,
  );
});

test("a project that never waits is late by its own work", () => {
  assert.equal(reason([task("Shop", "Build", days(1, 1))]), "“Build” still takes Ada 1d.");
});

test("a short wait is not blamed for a long delay", () => {
  const tasks = [
    task("Blog", "Write", { start: at(1, 9), end: at(1, 12) }),
    task("Shop", "Build", { start: at(1, 12), end: at(4, 17), work: 29 * 60 }),
    task("Shop", "Test", { ...days(5, 5), after: ["Build"] }),
  ];
  assert.equal(reason(tasks), "It needs 4d 5h of work in a row; the longest step is “Build” (3d 5h).");
});

test("a blocked project gives the plan's reason and fix, and one on time gives none", () => {
  const parked = [
    {
      project: "Shop",
      task: "audit",
      cause: { project: "Shop", task: "audit" },
      reason: "Nobody can audit",
      fix: "Add the skill.",
    },
  ];
  assert.equal(reason([], { status: "blocked", parked }), "Nobody can audit. Add the skill.");
  assert.equal(reason([task("Shop", "Build", days(1, 1))], { status: "planned" }), "");
});
