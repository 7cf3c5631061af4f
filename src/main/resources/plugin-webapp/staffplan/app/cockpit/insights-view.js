import { h } from "../core/dom.js";
import { empty, eventually } from "../core/states.js";
import { card, meter, muted, table } from "../core/table.js";
import { tag } from "../core/tags.js";
import { percent } from "../core/text.js";
import { formatWork } from "../core/time.js";

/** @import { Column } from "../core/table.js" */
/** @import { ActivityInsight, Bottleneck, BranchInsight } from "../core/types.js" */

/** With fewer samples than this, a figure is marked as weak. */
const FEW_SAMPLES = 5;
/** An estimate within this share of the actual work counts as right. */
const TOLERANCE = 0.1;

/** @type {Column<{samples: number}>} */
const SAMPLES = {
  title: "Samples",
  class: "sp-number",
  cell: ({ samples }) => [samples < FEW_SAMPLES && muted("only "), samples],
};

/** @type {import("./page.js").View} */
export function view({ api, board }) {
  return eventually("the history", async () => {
    const { activities, branches, skills, people } = await api.insights();
    if (activities.length + branches.length === 0) {
      return empty(
        "No history to learn from yet",
        "Figures appear as planned tasks are completed. The engine's history level must be audit or full.",
      );
    }
    return h(
      "div",
      { class: "sp-columns sp-insights" },
      h("div", {}, activitiesCard(activities)),
      h(
        "div",
        {},
        bottlenecksCard("Skills that hold projects up", "Skill", skills, (id) => id),
        bottlenecksCard("People whom work waits for", "Person", people, (id) => board.nameOf(id)),
        branchesCard(branches),
      ),
    );
  });
}

/** @param {ActivityInsight[]} activities */
function activitiesCard(activities) {
  const worstFirst = [...activities].sort(
    (one, other) => Math.abs(other.actual - other.estimate) - Math.abs(one.actual - one.estimate),
  );
  return card(
    "Estimated against actual work",
    muted("Medians of working time"),
    table("Activities", worstFirst, [
      { title: "Activity", cell: ({ name, process }) => [name, " ", muted(process)] },
      { title: "Estimate", class: "sp-number", cell: ({ estimate }) => formatWork(estimate) },
      { title: "Actual", class: "sp-number", cell: ({ actual }) => formatWork(actual) },
      { title: "Difference", class: "sp-tight", cell: difference },
      {
        title: "Wait",
        class: "sp-number",
        hint: "From opening to the start of work",
        cell: ({ waiting }) => formatWork(waiting),
      },
      SAMPLES,
    ]),
  );
}

/** @param {ActivityInsight} activity */
function difference({ estimate, actual }) {
  const share = actual / estimate - 1;
  if (!Number.isFinite(share)) {
    return "–";
  }
  if (Math.abs(share) <= TOLERANCE) {
    return muted("About right");
  }
  return share > 0
    ? tag("warn", "arrow-up", `${percent(share)} more`)
    : tag("plain", "arrow-down", `${percent(-share)} less`);
}

/**
 * @param {string} title
 * @param {string} kind
 * @param {Bottleneck[]} bottlenecks
 * @param {(id: string) => string} nameOf
 */
function bottlenecksCard(title, kind, bottlenecks, nameOf) {
  const total = bottlenecks.reduce((sum, { waiting }) => sum + waiting, 0);
  if (total === 0) {
    return card(title, muted("No task has had to wait"));
  }
  /** @type {Column<Bottleneck>[]} */
  const columns = [
    { title: kind, cell: ({ id }) => nameOf(id) },
    { title: "Share of waiting", class: "sp-tight", cell: ({ waiting }) => meter(waiting / total) },
    { title: "Waited", class: "sp-number", cell: ({ waiting }) => `${Math.round(waiting / 60)} h` },
    SAMPLES,
  ];
  return card(title, null, table(title, bottlenecks, columns, { limit: 5 }));
}

/** @param {BranchInsight[]} branches */
function branchesCard(branches) {
  if (branches.length === 0) {
    return card("Branches taken", muted("No gateway has decided yet"));
  }
  return card(
    "Branches taken",
    null,
    table("Branches", branches, [
      { title: "Branch", cell: ({ name, gateway, process }) => [h("div", {}, name), muted(`${process}: ${gateway}`)] },
      { title: "Taken", class: "sp-tight", cell: ({ share }) => meter(share) },
      SAMPLES,
    ]),
  );
}
