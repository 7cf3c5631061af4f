import { Dialog } from "../core/dialog.js";
import { h } from "../core/dom.js";
import { empty } from "../core/states.js";
import { muted, table } from "../core/table.js";
import { tag } from "../core/tags.js";
import { MINUTE, formatElapsed } from "../core/time.js";
import { dayOrDash, statusText } from "./status.js";

/** @import { Project, Remedy } from "../core/types.js" */
/** @import { Session } from "./session.js" */

/**
 * Shows what would make a late project end sooner, the best first.
 *
 * @param {Session} session
 * @param {Project} project
 */
export function openRemedies({ api }, project) {
  const dialog = new Dialog(`Remedies for ${project.name}`);
  const situation = `It is ${statusText(project.status, project.lateMinutes).toLowerCase()}. Each remedy was tried alone, on a copy of the plan.`;
  dialog.load(
    "remedies, which takes a few seconds",
    () => api.remedies(project.id),
    (remedies) =>
      dialog.show(
        h("p", {}, situation),
        remedies.length > 0
          ? ranking(remedies)
          : empty("No single remedy helps", "Move the due date, or combine several changes under What if."),
      ),
  );
}

/** @param {Remedy[]} remedies */
function ranking(remedies) {
  return table("Remedies", remedies, [
    { title: "Remedy", cell: (remedy) => remedy.description },
    { title: "Gains", class: "sp-tight", cell: (remedy) => h("b", {}, formatElapsed(remedy.minutesGained * MINUTE)) },
    { title: "Ends", class: "sp-tight", cell: (remedy) => dayOrDash(remedy.end) },
    {
      title: "Result",
      cell: (remedy) => (remedy.onTime ? tag("good", "ok", "On time") : tag("warn", "alert", "Still late")),
    },
    {
      title: "Cost to others",
      class: "sp-tight",
      hint: "The lateness that it adds to other projects",
      cell: ({ othersDelayedMinutes: minutes }) => (minutes > 0 ? formatElapsed(minutes * MINUTE) : muted("None")),
    },
  ]);
}
