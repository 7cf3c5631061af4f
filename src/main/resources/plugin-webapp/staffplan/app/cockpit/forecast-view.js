import { fill, h } from "../core/dom.js";
import { button } from "../core/forms.js";
import { eventually, refreshing } from "../core/states.js";
import { card, legend, meter, muted, table } from "../core/table.js";
import { count, percent } from "../core/text.js";
import { DAY } from "../core/time.js";
import { dayOrDash, noProjects } from "../plan/status.js";

/** @import { Forecast, ProjectForecast } from "../core/types.js" */
/** @import { Session } from "../plan/session.js" */

const LEGEND = {
  "sp-key-likely": "P50 to P80",
  "sp-key-unlikely": "P80 to P95",
  "sp-key-end": "Planned end",
  "sp-key-due": "Due date",
};

/** @type {import("./page.js").View} */
export function view(session) {
  const forecast = refreshing("the forecast", async () => {
    const answer = await session.api.forecast();
    return answer.projects.length > 0 ? forecastCard(session, answer) : noProjects();
  });
  session.watch(forecast.refresh);
  return h("div", {}, forecast.element, session.caller.planner && tradeOffCard(session));
}

/**
 * @param {Session} session
 * @param {Forecast} forecast
 */
function forecastCard(session, { runs, projects }) {
  const risk = (/** @type {ProjectForecast} */ project) => (project.due ? project.onTimeChance : 2);
  const last = projects.reduce((latest, { p95 }) => Math.max(latest, Date.parse(p95)), session.now + DAY);
  const horizon = session.now + (last - session.now) * 1.1;
  const endOf = (/** @type {ProjectForecast} */ { id }) => session.board.project(id)?.end;
  return card(
    "When each project is likely to end",
    muted(
      `From ${count(runs, "simulated run")} with uncertain durations and branches, and people shared across projects`,
    ),
    table(
      "Forecast",
      [...projects].sort((one, other) => risk(one) - risk(other)),
      [
        {
          title: "Project",
          class: "sp-name",
          cell: ({ id, name }) => h("a", { href: session.link({ project: id }) }, name),
        },
        {
          title: "Chance on time",
          class: "sp-tight",
          cell: ({ due, onTimeChance }) => (due ? meter(onTimeChance) : muted("No due date")),
        },
        { title: "Due", class: "sp-tight", cell: ({ due }) => dayOrDash(due) },
        { title: "Planned end", class: "sp-tight", cell: (project) => dayOrDash(endOf(project)) },
        {
          title: "P50",
          class: "sp-tight",
          hint: "Half of the runs end by this day",
          cell: ({ p50 }) => dayOrDash(p50),
        },
        {
          title: "P80",
          class: "sp-tight",
          hint: "Four runs in five end by this day",
          cell: ({ p80 }) => h("b", {}, dayOrDash(p80)),
        },
        {
          title: "P95",
          class: "sp-tight",
          hint: "Nineteen runs in twenty end by this day",
          cell: ({ p95 }) => dayOrDash(p95),
        },
        {
          title: `Today to ${dayOrDash(new Date(horizon).toISOString())}`,
          cell: (project) => range(project, endOf(project), session.now, horizon),
        },
      ],
    ),
    legend(LEGEND, "P80 is the date to promise: four runs in five end by then"),
  );
}

/**
 * A picture of the dates in the same row.
 *
 * @param {ProjectForecast} project
 * @param {string | undefined} end
 * @param {number} from
 * @param {number} to
 */
function range({ p50, p80, p95, due }, end, from, to) {
  const place = (/** @type {string} */ moment) =>
    100 * Math.min(Math.max((Date.parse(moment) - from) / (to - from), 0), 1);
  /** @type {(style: string, start: string, finish: string) => HTMLElement} */
  const stretch = (style, start, finish) =>
    h("i", { class: style, style: `left:${place(start)}%;width:${place(finish) - place(start)}%` });
  /** @type {(style: string, moment?: string) => HTMLElement | null} */
  const point = (style, moment) =>
    moment ? h("i", { class: `sp-key ${style}`, style: `left:${place(moment)}%` }) : null;
  return h(
    "div",
    { class: "sp-range", "aria-hidden": "true" },
    stretch("sp-key-unlikely", p80, p95),
    stretch("sp-key-likely", p50, p80),
    point("sp-key-end", end),
    point("sp-key-due", due),
  );
}

/** @param {Session} session */
function tradeOffCard({ api }) {
  const curve = async () =>
    table("What slack buys", await api.tradeOff(), [
      { title: "Slack", class: "sp-tight", cell: ({ slack }) => percent(slack) },
      { title: "Robustness", class: "sp-tight", cell: ({ robustness }) => meter(robustness) },
      { title: "The last project ends", cell: ({ end }) => dayOrDash(end) },
    ]);
  const content = h("div");
  const show = button("Work it out", () => fill(content, eventually("the trade-off", curve)), {
    class: "btn btn-default btn-sm sp-push",
  });
  return card(
    "What slack buys",
    [muted("Longer projects leave room for buffers, which absorb more delays"), show],
    content,
  );
}
