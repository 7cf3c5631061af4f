import { classes, icon } from "../core/dom.js";
import { traitsOf } from "../core/tags.js";
import { byName, count } from "../core/text.js";
import { formatLastDay, formatMoment, formatSpan, formatWork } from "../core/time.js";
import { statusText } from "./status.js";

/** @import { Project } from "../core/types.js" */
/** @import { Bar, Mark, Row } from "../gantt/layout.js" */
/** @import { Task } from "./board.js" */
/** @import { Session } from "./session.js" */

/**
 * The chart's rows by person, under a row of due dates.
 *
 * @param {Session} session
 * @param {((task: Task) => boolean) | null} filter with one, people without a task that passes are left out
 * @returns {Row[]}
 */
export function rowsByPerson(session, filter) {
  const { board } = session;
  const people = [...board.plan.staff].sort(byName).flatMap(({ id, name, capacity }) => {
    const tasks = board.tasksOf(id).filter(filter ?? Boolean);
    if (filter && tasks.length === 0) {
      return [];
    }
    const { working, absences } = board.hoursOf(id);
    const work = tasks.reduce((sum, task) => sum + task.work, 0);
    const busy = filter ? [] : board.busyTimeOf(id);
    const summary =
      tasks.length > 0
        ? `${count(tasks.length, "task")}, ${Math.round(work / 60)} h`
        : busy.length > 0
          ? "Other work"
          : "Free";
    return {
      label: name,
      note: capacity > 1 ? `Team of ${capacity}: ${summary}` : summary,
      bars: [
        ...tasks.map((task) => taskBar(session, task, task.projectName)),
        ...busy.map((period, index) => busyBar(`${id} ${index}`, name, period)),
      ],
      working,
      bands: absences.map((period) => ({
        ...period,
        class: "sp-away",
        label: "Away",
        description: `${name} is away, ${formatSpan(period.from, period.to)}`,
      })),
      marks: [],
    };
  });
  const shown = new Set(board.tasks.filter(filter ?? Boolean).map((task) => task.project));
  const marks = board.plan.projects
    .filter(({ id }) => shown.has(id))
    .flatMap((project) => marksOf(session, project, true));
  const dates = {
    label: "Due dates",
    note: "",
    bars: [],
    working: board.openHours,
    bands: [],
    marks: marks.sort(byDate),
  };
  return people.length > 0 && marks.length > 0 ? [dates, ...people] : people;
}

/**
 * The chart's rows by project, the worst first.
 *
 * @param {Session} session
 * @param {((task: Task) => boolean) | null} filter
 * @returns {Row[]}
 */
export function rowsByProject(session, filter) {
  const { board } = session;
  return board.plan.projects.flatMap((project) => {
    const tasks = board.tasksIn(project.id).filter(filter ?? Boolean);
    if (filter && tasks.length === 0) {
      return [];
    }
    const status = statusText(project.status, project.lateMinutes);
    const overdue = { from: Date.parse(project.due ?? ""), to: Date.parse(project.end ?? "") };
    return {
      label: project.name,
      note: [project.status !== "planned" && icon("alert"), status],
      bars: tasks.map((task) => taskBar(session, task, board.nameOf(task.assignee))),
      working: board.openHours,
      bands: overdue.to > overdue.from ? [{ ...overdue, class: "sp-overdue", label: "", description: status }] : [],
      marks: marksOf(session, project, false).sort(byDate),
    };
  });
}

/**
 * @param {Session} session
 * @param {Task} task
 * @param {string} note
 * @returns {Bar}
 */
function taskBar(session, task, note) {
  const look = () => {
    const due = session.board.project(task.project)?.due;
    const isPastDue = due !== undefined && task.to > Date.parse(due);
    const traits = [
      ...traitsOf(task),
      isPastDue && "ends after the due date",
      task.buffer > 0 && `buffer ${formatWork(task.buffer)}`,
    ];
    const lines = [
      task.name,
      task.projectName,
      session.board.nameOf(task.assignee),
      formatSpan(task.from, task.to),
      traits.filter(Boolean).join(", "),
    ];
    return {
      label: task.name,
      note,
      description: lines.filter(Boolean).join("\n"),
      class: classes(
        session.hueOf(task.project),
        task.inProgress && "sp-in-progress",
        task.critical && "sp-critical",
        task.tentative && "sp-tentative",
        isPastDue && "sp-past-due",
      ),
      icons: [task.inProgress && "play", task.pin && "pushpin"].filter((name) => typeof name === "string"),
    };
  };
  return {
    key: task.key,
    from: task.from,
    to: task.to,
    bufferTo: Date.parse(task.bufferEnd),
    group: task.project,
    look,
  };
}

/**
 * @param {string} key
 * @param {string} person
 * @param {import("../core/periods.js").Period} period
 * @returns {Bar}
 */
function busyBar(key, person, { from, to }) {
  const describe = () => `${person} works on a project that you may not read\n${formatSpan(from, to)}`;
  return {
    key,
    from,
    to,
    bufferTo: to,
    group: null,
    look: () => ({ label: "Busy", note: "", description: describe(), class: "sp-busy", icons: [] }),
  };
}

/**
 * @param {Session} session
 * @param {Project} project
 * @param {boolean} isNamed
 * @returns {Mark[]}
 */
function marksOf(session, { id, name, due, deadline }, isNamed) {
  const label = isNamed ? name : "";
  const hue = session.hueOf(id);
  return [
    due && {
      at: Date.parse(due),
      class: `sp-due ${hue}`,
      label,
      description: `${name} is due on ${formatLastDay(due)}`,
    },
    deadline && {
      at: Date.parse(deadline),
      class: `sp-deadline ${hue}`,
      label,
      description: `The deadline of ${name}: ${formatMoment(deadline)}`,
    },
  ].filter((mark) => typeof mark === "object");
}

/** @type {(one: Mark, other: Mark) => number} */
const byDate = (one, other) => one.at - other.at;
