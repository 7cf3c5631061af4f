import { h } from "../core/dom.js";
import { notes } from "../core/states.js";
import { muted, table } from "../core/table.js";
import { tag } from "../core/tags.js";
import { capitalise, count } from "../core/text.js";
import { MINUTE, formatElapsed, formatMoment, formatSpan } from "../core/time.js";
import { dayOrDash, statusTag } from "./status.js";

/** @import { Changes, Placement, ProjectChange } from "../core/types.js" */
/** @import { Board } from "./board.js" */

/**
 * Two plans side by side: every project's end, and the tasks that differ.
 *
 * @param {Changes} changes
 * @param {Board} board for people's names
 * @param {{before?: string, after?: string, isOpen?: boolean}} [options] what the plans are called, and whether the tasks show at once
 */
export function effectOf(changes, board, { before = "Now", after = "Then", isOpen = false } = {}) {
  const projects = [...changes.projects].sort((one, other) => weightOf(other) - weightOf(one));
  const placement = (/** @type {Placement | undefined} */ place) =>
    place ? [h("div", {}, board.nameOf(place.assignee)), muted(formatSpan(place.start, place.end))] : "–";
  const tasks = table("Tasks that differ", changes.tasks, [
    { title: "Task", cell: (task) => [h("div", {}, task.name), muted(task.projectName)] },
    { title: before, cell: (task) => placement(task.before) },
    { title: after, cell: (task) => placement(task.after) },
    { title: "Change", cell: (task) => capitalise(task.change) },
  ]);
  return [
    notes(changes.troubles),
    table("Effect on each project", projects, [
      {
        title: "Project",
        cell: (project) => [h("div", {}, project.name), project.due && muted(`due ${dayOrDash(project.due)}`)],
      },
      { title: before, cell: (project) => ending(project.endBefore, project.due, project.statusBefore) },
      { title: after, cell: (project) => ending(project.endAfter, project.due, project.statusAfter) },
      { title: "Change", cell: difference },
    ]),
    changes.tasks.length > 0
      ? h(
          "details",
          { open: isOpen },
          h("summary", {}, count(changes.tasks.length, "task differs", "tasks differ")),
          tasks,
        )
      : h("p", { class: "sp-muted sp-note" }, "No task moves or changes hands."),
  ];
}

/**
 * @param {string | undefined} end
 * @param {string | undefined} due
 * @param {import("../core/types.js").Status | undefined} status
 */
function ending(end, due, status) {
  const lateMinutes = end && due ? (Date.parse(end) - Date.parse(due)) / MINUTE : undefined;
  return status ? [end && h("div", {}, formatMoment(end)), statusTag(status, lateMinutes)] : "–";
}

/** @param {ProjectChange} project */
function difference(project) {
  const { statusBefore, statusAfter } = project;
  if (!statusBefore || !statusAfter) {
    return tag("plain", null, statusAfter ? "New" : "Ended");
  }
  if (changesBlocking(project)) {
    return statusAfter === "blocked"
      ? tag("bad", "ban-circle", "Becomes blocked")
      : tag("good", "ok", "No longer blocked");
  }
  const shift = shiftOf(project);
  if (shift === 0) {
    return muted("No change");
  }
  return shift > 0
    ? tag("warn", "arrow-right", `${formatElapsed(shift)} later`)
    : tag("good", "arrow-left", `${formatElapsed(shift)} sooner`);
}

/** @param {ProjectChange} project */
function changesBlocking({ statusBefore, statusAfter }) {
  return (statusBefore === "blocked") !== (statusAfter === "blocked");
}

/** @param {ProjectChange} project */
function shiftOf({ endBefore, endAfter }) {
  return endBefore && endAfter ? Date.parse(endAfter) - Date.parse(endBefore) : 0;
}

/**
 * A change of status comes first, then the largest shift.
 *
 * @param {ProjectChange} project
 */
function weightOf(project) {
  return project.statusBefore === project.statusAfter ? Math.abs(shiftOf(project)) : Number.MAX_SAFE_INTEGER;
}
