import { fill, h, refill } from "../core/dom.js";
import { followVersions } from "../core/follow.js";
import { empty, eventually } from "../core/states.js";
import { facts } from "../core/table.js";
import { traitTags } from "../core/tags.js";
import { formatMoment, formatWork } from "../core/time.js";
import { memberships } from "./me.js";
import { progressForm } from "./progress.js";

/** @import { Agenda, Row } from "../core/types.js" */

/** @type {import("../core/extension.js").Mount} */
export function mount(/** @type {HTMLElement} */ container, { api: host, taskId }, signal) {
  const taskIn = (/** @type {Agenda} */ agenda) => agenda.tasks.find((task) => task.taskId === taskId);
  const tab = eventually("the plan", async () => {
    for (const { api, staffId } of await memberships(host)) {
      const agenda = await api.agenda(staffId);
      const task = taskIn(agenda);
      if (task) {
        const summary = fill(h("div"), describe(task));
        const onVersion = async () => {
          const newer = await api.agenda(staffId);
          refill(summary, describe(taskIn(newer)));
          return newer.version;
        };
        followVersions(api, signal, { version: agenda.version, onVersion });
        return [summary, progressForm(api, taskId, task.work)];
      }
    }
    return describe(undefined);
  });
  tab.className = "sp sp-task-tab";
  fill(container, tab);
}

/** @param {Row | undefined} task */
function describe(task) {
  if (!task) {
    return empty("This task is not planned for you", "“My plan”, at the top, lists the tasks that are.");
  }
  return [
    h("p", {}, h("b", {}, task.projectName), " ", traitTags(task)),
    facts({
      Start: formatMoment(task.start),
      End: formatMoment(task.end),
      "Work left": formatWork(task.work),
      Buffer: task.buffer > 0 ? `${formatWork(task.buffer)} before other work moves` : "None: a delay moves other work",
    }),
  ];
}
