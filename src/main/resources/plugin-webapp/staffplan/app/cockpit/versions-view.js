import { fill, h } from "../core/dom.js";
import { button } from "../core/forms.js";
import { empty, eventually, refreshing } from "../core/states.js";
import { card, muted, table } from "../core/table.js";
import { tag } from "../core/tags.js";
import { formatMoment } from "../core/time.js";
import { effectOf } from "../plan/effect.js";

/** @import { Version } from "../core/types.js" */
/** @import { Session } from "../plan/session.js" */

/** @typedef {{from: number, to: number}} Pair */

const PAGE = 25;

const RESPONSES = {
  admitted: "A new project was fitted in.",
  improved: "The solver found a better plan.",
  absorbed: "A buffer took the change, and no other task moved.",
  repaired: "Later tasks shifted, with the same people in the same order.",
  replanned: "The solver planned again, paying for each change.",
};

/** @type {import("./page.js").View} */
export function view(session) {
  let first = 0;
  /** @type {Pair | null} */
  let compared = null;
  const comparison = h("div");
  const compare = (/** @type {Pair | null} */ pair) => {
    compared = pair;
    fill(
      comparison,
      pair ? comparisonCard(session, pair) : empty("Nothing to compare yet", "Each change to the plan adds a version."),
    );
  };
  const turn = (/** @type {number} */ pages) => {
    first += pages * PAGE;
    list.refresh();
  };
  const list = refreshing("the versions", async () => {
    const versions = await session.api.versions(first, PAGE + 1);
    if (!compared) {
      compare(versions.length > 1 ? { from: versions[1].version, to: versions[0].version } : null);
    }
    if (versions.length === 0) {
      return empty("No versions yet", "The first one is stored when a project starts.");
    }
    const pager = h(
      "div",
      { class: "sp-actions sp-note" },
      button("Newer", () => turn(-1), { disabled: first === 0 }),
      button("Older", () => turn(1), { disabled: versions.length <= PAGE }),
    );
    return [
      versionsTable(versions.slice(0, PAGE), compared, (side) => compare(compared && { ...compared, ...side })),
      pager,
    ];
  });
  session.watch(list.refresh);
  return h(
    "div",
    { class: "sp-columns" },
    card("Versions", muted("Choose any two to compare"), list.element),
    comparison,
  );
}

/**
 * @param {Version[]} versions
 * @param {Pair | null} compared
 * @param {(side: Partial<Pair>) => void} onChoose
 */
function versionsTable(versions, compared, onChoose) {
  /** @type {(side: keyof Pair, version: number) => HTMLElement} */
  const radio = (side, version) =>
    h("input", {
      type: "radio",
      name: `sp-${side}`,
      "aria-label": `Compare ${side} version ${version}`,
      checked: compared?.[side] === version,
      onchange: () => onChoose({ [side]: version }),
    });
  return table("Versions", versions, [
    { title: "No.", class: "sp-tight", cell: ({ version }) => version },
    { title: "Cause", cell: ({ cause, createdAt }) => [h("div", {}, cause), muted(formatMoment(createdAt))] },
    {
      title: "Response",
      class: "sp-tight",
      cell: ({ response }) => h("span", { title: RESPONSES[response] }, tag("plain", null, response)),
    },
    { title: "Moved", class: "sp-number", cell: ({ moved }) => moved },
    { title: "Reassigned", class: "sp-number", cell: ({ reassigned }) => reassigned },
    { title: "From", class: "sp-tight", cell: ({ version }) => radio("from", version) },
    { title: "To", class: "sp-tight", cell: ({ version }) => radio("to", version) },
  ]);
}

/**
 * @param {Session} session
 * @param {Pair} pair
 */
function comparisonCard({ api, board }, { from, to }) {
  if (from === to) {
    return empty("These are the same version", "Choose two different ones.");
  }
  const [older, newer] = [Math.min(from, to), Math.max(from, to)];
  const options = { before: `Version ${older}`, after: `Version ${newer}`, isOpen: true };
  const changes = eventually("the differences", async () => effectOf(await api.changes(older, newer), board, options));
  return card(`Version ${older} beside version ${newer}`, null, changes);
}
