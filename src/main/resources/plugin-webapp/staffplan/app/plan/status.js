import { h } from "../core/dom.js";
import { empty } from "../core/states.js";
import { tag } from "../core/tags.js";
import { count } from "../core/text.js";
import { MINUTE, formatElapsed, formatLastDay } from "../core/time.js";

/** @import { Project, Status } from "../core/types.js" */

/**
 * @param {Status} status
 * @param {number} [lateMinutes] negative for time to spare; undefined without a due date
 */
export function statusText(status, lateMinutes) {
  if (status === "blocked") {
    return "Blocked";
  }
  if (lateMinutes === undefined) {
    return status === "late" ? "Late" : "No due date";
  }
  const gap = formatElapsed(lateMinutes * MINUTE);
  if (lateMinutes > 0) {
    return `${gap} late`;
  }
  return status === "late" ? "Late" : `${gap} to spare`;
}

/**
 * @param {Status} status
 * @param {number} [lateMinutes]
 */
export function statusTag(status, lateMinutes) {
  const text = statusText(status, lateMinutes);
  if (status !== "planned") {
    return tag("bad", status === "late" ? "alert" : "ban-circle", text);
  }
  return lateMinutes === undefined ? tag("plain", null, text) : tag("good", "ok", text);
}

/**
 * The portfolio in one sentence.
 *
 * @param {Project[]} projects
 */
export function headline(projects) {
  const [late, blocked] = ["late", "blocked"].map((status) => projects.filter((each) => each.status === status).length);
  const all = count(projects.length, "project");
  if (late + blocked === 0) {
    return h("strong", {}, `${all}, none late`);
  }
  const text =
    late > 0 ? `${late} of ${all} late${blocked > 0 ? `, ${blocked} blocked` : ""}` : `${blocked} of ${all} blocked`;
  return h("strong", { class: "sp-alarm" }, text);
}

/** @param {string | undefined} moment */
export function dayOrDash(moment) {
  return moment ? formatLastDay(moment) : "–";
}

export function noProjects() {
  return empty(
    "No projects to show",
    "Start a process whose user tasks have a staffing.work property, and it appears here. " +
      "If some are running already, ask an administrator for the right to read them.",
  );
}
