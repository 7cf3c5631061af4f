import { fill, h } from "../core/dom.js";
import { RiskTable } from "../plan/risk-table.js";
import { noProjects } from "../plan/status.js";
import { Timeline } from "../plan/timeline.js";

/** @type {import("./page.js").View} */
export function view(session, parameters) {
  const element = h("div", { class: "sp-plan" });
  const nothing = noProjects();
  const chosen = parameters.get("project");
  const timeline = new Timeline(session);
  const risks = new RiskTable(session, chosen, (project) => timeline.highlight(project));
  timeline.highlight(chosen);
  session.watch(() => {
    const { projects, busy } = session.board.plan;
    nothing.hidden = projects.length > 0;
    risks.element.hidden = projects.length === 0;
    timeline.element.hidden = projects.length + busy.length === 0;
  });
  return fill(element, nothing, risks.element, timeline.element);
}
