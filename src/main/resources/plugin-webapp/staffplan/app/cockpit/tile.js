import { fill, h, refill } from "../core/dom.js";
import { eventually } from "../core/states.js";
import { card, table } from "../core/table.js";
import { reasonFor } from "../plan/reason.js";
import { openSession } from "../plan/session.js";
import { dayOrDash, headline, noProjects, statusTag } from "../plan/status.js";

/** @import { Session } from "../plan/session.js" */

const PROJECTS_SHOWN = 3;

/** @type {import("../core/extension.js").Mount} */
export function mount(/** @type {HTMLElement} */ container, { api: host }, signal) {
  const tile = eventually("the staff plan", async () => {
    const session = await openSession(host, signal, null);
    const content = h("div");
    session.watch(() => refill(content, summary(session)));
    return content;
  });
  tile.className = "sp sp-tile";
  fill(container, tile);
}

/** @param {Session} session */
function summary(session) {
  const { board } = session;
  const { projects } = board.plan;
  const link = h("a", { href: session.link(), class: "sp-push" }, "Open the plan");
  if (projects.length === 0) {
    return card("Staffing", link, noProjects());
  }
  return card(
    "Staffing",
    [headline(projects), link],
    table("Projects most at risk", projects.slice(0, PROJECTS_SHOWN), [
      {
        title: "Most at risk",
        class: "sp-name",
        cell: ({ id, name }) => h("a", { href: session.link({ project: id }) }, name),
      },
      { title: "Status", class: "sp-tight", cell: (project) => statusTag(project.status, project.lateMinutes) },
      { title: "Due", class: "sp-tight", cell: (project) => dayOrDash(project.due) },
      { title: "Why", cell: (project) => reasonFor(board, project) },
    ]),
  );
}
