import { groupBy } from "../core/lists.js";
import { union } from "../core/periods.js";
import { DAY, addDays } from "../core/time.js";

/** @import { Api, TaskKey } from "../core/api.js" */
/** @import { Period } from "../core/periods.js" */
/** @import { Plan, Row, Span, WorkingTimes } from "../core/types.js" */

/** @typedef {Row & Period & {key: string}} Task */
/** @typedef {{working: Period[], absences: Period[]}} Hours */

/** The server gives working time for three years at most. Later days are drawn without shading. */
const SHADED = 3 * 365 * DAY;
/** A due date further than this beyond the last task does not stretch the chart. */
const DUE_DATES_SHOWN = 30 * DAY;

/**
 * @param {Api} api
 * @param {number} now
 * @param {string} [project] the only one to load
 */
export async function loadBoard(api, now, project) {
  const plan = await api.plan(project);
  const range = rangeOf(plan, now);
  const [from, to] = [range.from, Math.min(range.to, range.from + SHADED)].map((at) => new Date(at).toISOString());
  const times =
    plan.tasks.length + plan.busy.length > 0 ? await api.workingTimes(from, to) : { to, patterns: [], staff: [] };
  return new Board(plan, times, range);
}

/** @param {TaskKey} key */
export function keyOf({ project, task }) {
  return `${project}/${task}`;
}

/** One version of the plan with its people's hours, indexed for drawing. */
export class Board {
  #names;
  #projects;
  #tasks;
  #byProject;
  #byPerson;
  #busy;
  /** @type {Map<string, Hours>} */
  #hours;

  /**
   * @param {Plan} plan
   * @param {WorkingTimes} times
   * @param {Period} range the time that the chart covers
   */
  constructor(plan, times, range) {
    this.plan = plan;
    this.range = range;
    /** @type {Task[]} */
    this.tasks = plan.tasks
      .map((row) => ({ ...row, ...periodOf(row), key: keyOf(row) }))
      .sort((one, other) => one.from - other.from);
    this.#tasks = new Map(this.tasks.map((task) => [task.key, task]));
    this.#byProject = groupBy(this.tasks, (task) => task.project);
    this.#byPerson = groupBy(this.tasks, (task) => task.assignee);
    this.#busy = groupBy(plan.busy, (work) => work.assignee);
    this.#names = new Map(plan.staff.map((member) => [member.id, member.name]));
    this.#projects = new Map(plan.projects.map((project) => [project.id, project]));

    const unknown = Date.parse(times.to) < range.to ? [{ from: Date.parse(times.to), to: range.to }] : [];
    const patterns = times.patterns.map((spans) => [...spans.map(periodOf), ...unknown]);
    this.#hours = new Map(
      times.staff.map(({ id, pattern, absences }) => [
        id,
        { working: patterns[pattern], absences: absences.map(periodOf) },
      ]),
    );
    /** The time in which somebody works. */
    this.openHours = union(patterns.flat());
  }

  /** @param {string} person */
  nameOf(person) {
    return this.#names.get(person) ?? person;
  }

  /** @param {string} id */
  project(id) {
    return this.#projects.get(id);
  }

  /** @param {string} key */
  task(key) {
    return this.#tasks.get(key);
  }

  /** @param {string} project */
  tasksIn(project) {
    return this.#byProject.get(project) ?? [];
  }

  /** @param {string} person */
  tasksOf(person) {
    return this.#byPerson.get(person) ?? [];
  }

  /** @param {Task} task */
  predecessorsOf({ project, after }) {
    return after.flatMap((task) => this.task(keyOf({ project, task })) ?? []);
  }

  /**
   * A person's work on projects that the user may not read.
   *
   * @param {string} person
   */
  busyTimeOf(person) {
    return (this.#busy.get(person) ?? []).map(periodOf);
  }

  /** @param {string} person */
  hoursOf(person) {
    return this.#hours.get(person) ?? { working: this.openHours, absences: [] };
  }
}

/**
 * @param {Span} span
 * @returns {Period}
 */
function periodOf(span) {
  return { from: Date.parse(span.start), to: Date.parse(span.end) };
}

/**
 * @param {Plan} plan
 * @param {number} now
 */
function rangeOf(plan, now) {
  let first = now;
  let last = now + 7 * DAY;
  for (const { from, to } of [...plan.tasks, ...plan.busy].map(periodOf)) {
    first = Math.min(first, from);
    last = Math.max(last, to);
  }
  const dates = plan.projects
    .flatMap(({ due, deadline, end }) => [due, deadline, end])
    .map((date) => Date.parse(date ?? ""));
  const end = dates.filter((date) => date < last + DUE_DATES_SHOWN).reduce((one, other) => Math.max(one, other), last);
  return { from: addDays(first, -1), to: addDays(end, 3) };
}
