import { fill, h, refill } from "../core/dom.js";
import { linkButton } from "../core/forms.js";
import { empty, eventually, notes } from "../core/states.js";
import { table } from "../core/table.js";
import { traitTags } from "../core/tags.js";
import { percent } from "../core/text.js";
import { formatMoment, formatWork } from "../core/time.js";
import { declaredTrouble } from "../plan/reason.js";
import { openInstanceSession } from "../plan/session.js";
import { dayOrDash, statusTag } from "../plan/status.js";
import { TaskPanel } from "../plan/task-panel.js";

/** @import { Session } from "../plan/session.js" */

/** @type {import("../core/extension.js").Mount} */
export function mount(/** @type {HTMLElement} */ container, { api: host, processInstanceId }, signal) {
  const tab = eventually("the plan", async () => {
    const session = await openInstanceSession(host, signal, processInstanceId);
    /** @type {TaskPanel} */
    const panel = new TaskPanel(session, { onOpen: (key) => panel.open(key), onClose: () => panel.close() });
    const content = h("div");
    session.watch(() => refill(content, projectPlan(session, panel)));
    return [content, panel.element];
  });
  tab.className = "sp sp-instance";
  fill(container, tab);
}

/**
 * @param {Session} session
 * @param {TaskPanel} panel
 */
function projectPlan(session, panel) {
  const { board } = session;
  const project = board.plan.projects.at(0);
  if (!project) {
    return empty(
      "This instance is not in the staff plan",
      "A process takes part once one of its user tasks has a staffing.work property.",
    );
  }
  // Why it is late depends on the other projects, which only the Staffing page loads.
  const trouble = declaredTrouble(board, project);
  return [
    h(
      "p",
      { class: "sp-summary" },
      statusTag(project.status, project.lateMinutes),
      h("span", {}, "Due ", h("b", {}, dayOrDash(project.due))),
      h("span", {}, "Planned end ", h("b", {}, dayOrDash(project.end))),
      h("span", {}, "Robustness ", h("b", {}, percent(project.robustness))),
      h(
        "a",
        { href: session.link({ project: project.id }), class: "sp-push" },
        project.status === "late" ? "See why, among all projects" : "Show among all projects",
      ),
    ),
    notes(trouble ? [trouble] : []),
    table("Planned tasks", board.tasks, [
      { title: "Task", cell: (task) => linkButton(task.name, () => panel.open(task.key)) },
      { title: "Person", cell: (task) => board.nameOf(task.assignee) },
      { title: "Start", class: "sp-tight", cell: (task) => formatMoment(task.from) },
      { title: "End", class: "sp-tight", cell: (task) => formatMoment(task.to) },
      { title: "Work left", class: "sp-tight", cell: (task) => formatWork(task.work) },
      { title: "Buffer", class: "sp-tight", cell: (task) => (task.buffer > 0 ? formatWork(task.buffer) : "–") },
      { title: "Notes", cell: traitTags },
    ]),
  ];
}
