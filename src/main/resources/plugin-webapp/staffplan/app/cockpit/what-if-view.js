import { Dialog } from "../core/dialog.js";
import { fill, h, icon, refill } from "../core/dom.js";
import { button, iconButton, linkButton } from "../core/forms.js";
import { empty, eventually } from "../core/states.js";
import { card, muted, table } from "../core/table.js";
import { effectOf } from "../plan/effect.js";
import { openRemedies } from "../plan/remedies.js";
import { statusTag } from "../plan/status.js";
import { QUESTIONS } from "./questions.js";

/** @import { Trial } from "../core/types.js" */
/** @import { Session } from "../plan/session.js" */
/** @import { Change, Question } from "./questions.js" */

/** @type {import("./page.js").View} */
export function view(session) {
  /** @type {Change[]} */
  let changes = [];
  const list = h("ul", { class: "sp-changes", "aria-label": "Trial changes" });
  const result = h("div");
  const questions = QUESTIONS.map((question) => button([icon(question.icon), question.title], () => ask(question)));
  tryOut([]);
  return h(
    "div",
    { class: "sp-columns sp-what-if" },
    h(
      "div",
      {},
      card("What if we…", null, h("div", { class: "sp-questions" }, questions), list),
      lateProjects(session),
    ),
    h("div", {}, card("Effect on each project", muted("The live plan is not touched"), result)),
  );

  /** @param {Question} question */
  function ask({ title, prepare }) {
    const dialog = new Dialog(title);
    dialog.load(
      "the choices",
      () => prepare(session),
      ({ fields, read }) => dialog.ask(fields, "Try it", () => tryOut([...changes, read()])),
    );
  }

  /** @param {Change[]} wanted */
  function tryOut(wanted) {
    changes = wanted;
    refill(
      list,
      changes.map((change) =>
        h(
          "li",
          {},
          h("span", {}, change.description),
          iconButton("remove", `Drop: ${change.description}`, () =>
            tryOut(changes.filter((other) => other !== change)),
          ),
        ),
      ),
    );
    fill(
      result,
      changes.length > 0
        ? eventually("a trial plan", async () => effectOf(await session.api.whatIf(combine(wanted)), session.board))
        : empty("Nothing to try yet", "Choose a change on the left. Several changes are tried together."),
    );
  }
}

/**
 * @param {Change[]} changes
 * @returns {Trial}
 */
function combine(changes) {
  /** @type {Record<string, unknown[]>} */
  const trial = {};
  for (const [kind, items] of changes.flatMap((change) => Object.entries(change.trial))) {
    trial[kind] = [...(trial[kind] ?? []), ...items];
  }
  return trial;
}

/** @param {Session} session */
function lateProjects(session) {
  const content = h("div");
  session.watch(() => {
    const late = session.board.plan.projects.filter(({ status }) => status === "late");
    refill(
      content,
      late.length === 0
        ? h("p", { class: "sp-muted sp-note" }, "No project is late.")
        : table(
            "Late projects",
            late,
            [
              { title: "Project", cell: (project) => linkButton(project.name, () => openRemedies(session, project)) },
              { title: "Status", class: "sp-tight", cell: (project) => statusTag(project.status, project.lateMinutes) },
            ],
            { limit: 10 },
          ),
    );
  });
  return card("Remedies", muted("Choose a late project"), content);
}
