import { classes, h, icon } from "../core/dom.js";
import { RequestError } from "../core/http.js";
import { groupBy } from "../core/lists.js";
import { traitsOf } from "../core/tags.js";
import { count } from "../core/text.js";
import { formatDate, formatSpan } from "../core/time.js";
import { openInstanceSession } from "../plan/session.js";

/** @import { Board, Task } from "../plan/board.js" */

/** @typedef {{get(service: string): any}} Viewer the bpmn-js viewer */

const OVERLAY_TYPE = "staffplan";
/** A label shrinks with the diagram only while it stays readable. */
const LEAST_SCALE = 0.72;

/** @type {import("../core/extension.js").Mount} */
export async function mount(/** @type {Viewer} */ viewer, { api: host, processInstanceId }, signal) {
  const instanceId = processInstanceId.split("?")[0];
  try {
    const session = await openInstanceSession(host, signal, instanceId);
    session.watch(() => signal.aborted || draw(viewer, session.board, instanceId));
  } catch (error) {
    // A diagram has no room for a message. The Staffing tab below it makes the same request, and explains.
    if (!(error instanceof RequestError)) {
      throw error;
    }
  }
}

/**
 * @param {Viewer} viewer
 * @param {Board} board
 * @param {string} instanceId
 */
function draw(viewer, board, instanceId) {
  const overlays = viewer.get("overlays");
  overlays.remove({ type: OVERLAY_TYPE });
  const own = board.tasks.filter((task) => task.processInstanceId === instanceId);
  for (const [activityId, tasks] of groupBy(own, (task) => task.activityId)) {
    const shape = viewer.get("elementRegistry").get(activityId);
    if (shape) {
      overlays.add(shape, OVERLAY_TYPE, {
        position: { top: -3, left: shape.width / 2 },
        scale: { min: LEAST_SCALE },
        show: { minZoom: 0, maxZoom: Infinity },
        html: label(board, tasks),
      });
    }
  }
}

/**
 * @param {Board} board
 * @param {Task[]} tasks those of one activity, by start
 */
function label(board, tasks) {
  const people = [...new Set(tasks.map((task) => board.nameOf(task.assignee)))];
  const dates = new Set([tasks[0].from, Math.max(...tasks.map((task) => task.to))].map(formatDate));
  const lines = tasks.map((task) =>
    [board.nameOf(task.assignee), formatSpan(task.from, task.to), ...traitsOf(task)].join(", "),
  );
  return h(
    "div",
    {
      class: classes(
        "sp-overlay",
        tasks.some((task) => task.critical) && "sp-critical",
        tasks.every((task) => task.tentative) && "sp-tentative",
      ),
      title: lines.join("\n"),
    },
    h(
      "b",
      {},
      tasks.some((task) => task.pin) && icon("pushpin"),
      people.length === 1 ? people[0] : count(people.length, "person", "people"),
    ),
    h("span", {}, [...dates].join(" – ")),
  );
}
