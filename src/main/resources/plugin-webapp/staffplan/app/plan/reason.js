import { largest } from "../core/lists.js";
import { clip, totalLength, union } from "../core/periods.js";
import { MINUTE, formatDay, formatLastDay, formatWork } from "../core/time.js";
import { keyOf } from "./board.js";

/** @import { Period } from "../core/periods.js" */
/** @import { Project } from "../core/types.js" */
/** @import { Board, Task } from "./board.js" */

/** @typedef {{task: Task, period: Period, minutes: number, isAway: boolean}} Wait */

/** A shorter wait is not worth naming as the cause. */
const NOTABLE_WAIT = { minutes: 120, shareOfLateness: 0.25 };

/**
 * Why a project is in trouble, in a sentence or two; empty for one that is not.
 *
 * @param {Board} board
 * @param {Project} project
 */
export function reasonFor(board, project) {
  const trouble = declaredTrouble(board, project);
  if (trouble || project.status !== "late") {
    return trouble;
  }
  const { start } = board.plan;
  const passed =
    project.due && Date.parse(project.due) < Date.parse(start) ? `It was due on ${formatLastDay(project.due)}. ` : "";
  return passed + causeOfDelay(board, project);
}

/**
 * What the plan itself says is parked or broken in a project, with the fix; empty if nothing is.
 *
 * @param {Board} board
 * @param {Project} project
 */
export function declaredTrouble({ plan }, project) {
  const causes = plan.parked.filter((task) => keyOf(task) === keyOf(task.cause));
  const trouble = [...causes, ...plan.parked, ...plan.violations].find((each) => each.project === project.id);
  return trouble ? `${trouble.reason.replace(/\.?$/, ".")} ${trouble.fix}` : "";
}

/**
 * @param {Board} board
 * @param {Project} project
 */
function causeOfDelay(board, project) {
  const chain = chainOf(board, project);
  if (chain.length === 0) {
    return "It waits for a timer or another system, not for people.";
  }
  const earliest = Math.max(Date.parse(board.plan.start), Date.parse(project.release ?? board.plan.start));
  const wait = largest(
    chain.flatMap((task) => waitsOf(board, task, earliest)),
    (each) => each.minutes,
  );
  const overdue = { from: Date.parse(project.due ?? ""), to: chain[0].to };
  const lateness = overdue.to > overdue.from ? minutesWithin([overdue], board.openHours) : 0;
  if (wait.minutes >= Math.max(NOTABLE_WAIT.minutes, NOTABLE_WAIT.shareOfLateness * lateness)) {
    return describe(board, wait);
  }
  const work = formatWork(chain.reduce((sum, task) => sum + task.work, 0));
  const longest = largest(chain, (task) => task.work);
  return chain.length === 1
    ? `“${longest.name}” still takes ${board.nameOf(longest.assignee)} ${work}.`
    : `It needs ${work} of work in a row; the longest step is “${longest.name}” (${formatWork(longest.work)}).`;
}

/**
 * The project's last task, the predecessor that ends last before it, and so on. Unlike the critical chain, this never
 * leaves the project.
 *
 * @param {Board} board
 * @param {Project} project
 */
function chainOf(board, project) {
  /** @type {Task[]} */
  const chain = [];
  let choices = board.tasksIn(project.id);
  while (choices.length > 0) {
    const last = largest(choices, (task) => task.to);
    chain.push(last);
    choices = board.predecessorsOf(last);
  }
  return chain;
}

/**
 * The working time that a task loses, once it is ready, to its person's other work and to their absence.
 *
 * @param {Board} board
 * @param {Task} task
 * @param {number} earliest
 * @returns {Wait[]}
 */
function waitsOf(board, task, earliest) {
  const ready = Math.max(earliest, ...board.predecessorsOf(task).map((before) => before.to));
  const period = { from: ready, to: Math.max(ready, task.from) };
  const { working, absences } = board.hoursOf(task.assignee);
  const otherWork = union([...board.tasksOf(task.assignee), ...board.busyTimeOf(task.assignee)]);
  const untilEnd = { from: ready, to: Math.max(ready, task.to) };
  return [
    { task, period, minutes: minutesWithin(clip(otherWork, period), working), isAway: false },
    { task, period: untilEnd, minutes: minutesWithin(clip(union(absences), untilEnd), board.openHours), isAway: true },
  ];
}

/**
 * @param {Board} board
 * @param {Wait} wait
 */
function describe(board, { task, period, isAway }) {
  const person = board.nameOf(task.assignee);
  if (isAway) {
    const absence = board.hoursOf(task.assignee).absences.findLast((each) => each.from < period.to) ?? period;
    return `“${task.name}” needs ${person}, who is away until ${formatLastDay(absence.to)}.`;
  }
  const rivals = board.tasksOf(task.assignee).filter((other) => other.from < period.to && other.to > period.from);
  const names = [
    ...new Set(rivals.map((other) => (other.project === task.project ? "its other tasks" : other.projectName))),
  ];
  const work = names.length === 0 || names.length > 2 ? "other projects" : names.join(" and ");
  return `“${task.name}” waits until ${formatDay(task.from)} for ${person}, who is busy with ${work}.`;
}

/**
 * @param {Period[]} periods
 * @param {Period[]} counted
 */
function minutesWithin(periods, counted) {
  return totalLength(periods.flatMap((period) => clip(counted, period))) / MINUTE;
}
