import { Dialog } from "../core/dialog.js";
import { classes, fill, h, refill } from "../core/dom.js";
import { linkButton } from "../core/forms.js";
import { oneAtATime } from "../core/one-at-a-time.js";
import { notes } from "../core/states.js";
import { card, meter, muted, table } from "../core/table.js";
import { tag } from "../core/tags.js";
import { count } from "../core/text.js";
import { reasonFor } from "./reason.js";
import { openRemedies } from "./remedies.js";
import { dayOrDash, headline, statusTag } from "./status.js";

/** @import { Project, ProjectForecast } from "../core/types.js" */
/** @import { Session } from "./session.js" */

const ROWS_AT_FIRST = 7;
/** Past this, a forecast for each version would keep the server busy for as long as the page is open. */
const MOST_TASKS_FORECAST_UNASKED = 2000;
/** Below this chance, the due date is earlier than the P80 date. */
const SAFE_CHANCE = 0.8;

/** The projects by risk, each with the reason for its trouble. */
export class RiskTable {
  #session;
  #onChoose;
  #chosen;
  #headline = h("div");
  #table = h("div", { class: "sp-risks" });
  #warnings = h("div", { class: "sp-push" });
  /** @type {Map<string, ProjectForecast>} */
  #forecasts = new Map();
  #isForecastMissing = false;

  /**
   * @param {Session} session
   * @param {string | null} chosen the project that is highlighted
   * @param {(project: string | null) => void} onChoose
   */
  constructor(session, chosen, onChoose) {
    this.#session = session;
    this.#chosen = chosen;
    this.#onChoose = onChoose;
    this.element = card("Projects by risk", [this.#headline, this.#warnings], this.#table);
    const forecast = oneAtATime(() => this.#forecast());
    session.watch(() => {
      this.#draw();
      this.#drawWarnings();
      forecast();
    });
  }

  #draw() {
    const isSafe = (/** @type {Project} */ project) => project.status === "planned" && !this.#warningFor(project);
    const all = this.#session.board.plan.projects;
    const projects = [...all.filter((project) => !isSafe(project)), ...all.filter(isSafe)];
    const limit = Math.max(ROWS_AT_FIRST, this.#table.querySelectorAll("tbody tr").length);
    const rowClass = (/** @type {Project} */ { id, status }) =>
      classes(status !== "planned" && "sp-trouble", id === this.#chosen && "sp-chosen");
    fill(this.#headline, headline(projects));
    refill(
      this.#table,
      table(
        "Projects",
        projects,
        [
          { title: "Project", class: "sp-name", cell: (project) => this.#name(project) },
          { title: "Status", class: "sp-tight", cell: (project) => statusTag(project.status, project.lateMinutes) },
          { title: "Due", class: "sp-tight", cell: (project) => dayOrDash(project.due) },
          { title: "Planned end", class: "sp-tight", cell: (project) => dayOrDash(project.end) },
          {
            title: "Chance on time",
            class: "sp-tight",
            hint: "The share of simulated runs that end by the due date",
            cell: (project) => this.#chance(project),
          },
          {
            title: "Robustness",
            class: "sp-tight",
            hint: "The share of small delays that its buffers absorb",
            cell: (project) => meter(project.robustness),
          },
          { title: "Why", cell: (project) => this.#why(project) },
        ],
        { limit, rowClass },
      ),
    );
  }

  #drawWarnings() {
    const { warnings } = this.#session.board.plan;
    const open = () => new Dialog("What the plan had to assume").show(notes(warnings));
    refill(this.#warnings, warnings.length > 0 && linkButton(count(warnings.length, "assumption"), open));
  }

  /** The forecast is slower than the plan, so it fills its column later. */
  async #forecast() {
    const { board, api } = this.#session;
    const isLarge = board.tasks.length > MOST_TASKS_FORECAST_UNASKED;
    const forecast = isLarge || board.tasks.length === 0 ? null : await api.forecast().catch(() => null);
    this.#forecasts = new Map(forecast?.projects.map((project) => [project.id, project]));
    this.#isForecastMissing = forecast === null;
    this.#draw();
  }

  /** @param {Project} project */
  #name({ id, name }) {
    const toggle = () => {
      this.#chosen = this.#chosen === id ? null : id;
      this.#draw();
      this.#onChoose(this.#chosen);
    };
    const swatch = h("i", { class: `sp-swatch ${this.#session.hueOf(id)}` });
    return linkButton([swatch, name], toggle, {
      "aria-pressed": String(this.#chosen === id),
      title: `Highlight ${name} in the schedule`,
    });
  }

  /** @param {Project} project */
  #chance({ id, due }) {
    const chance = this.#forecasts.get(id)?.onTimeChance;
    if (!due) {
      return muted("–");
    }
    if (this.#isForecastMissing) {
      return h("a", { href: this.#session.link({ view: "forecast" }) }, "See forecast");
    }
    return chance === undefined ? muted("…") : meter(chance);
  }

  /**
   * The forecast of a project that is planned on time and yet may well be late.
   *
   * @param {Project} project
   */
  #warningFor({ id, status, due }) {
    const forecast = this.#forecasts.get(id);
    return status === "planned" && due && forecast && forecast.onTimeChance < SAFE_CHANCE ? forecast : null;
  }

  /** @param {Project} project */
  #why(project) {
    const forecast = this.#warningFor(project);
    if (forecast) {
      return [tag("warn", null, "At risk"), ` With usual delays, ${dayOrDash(forecast.p80)} is the date to promise.`];
    }
    const canRemedy = project.status === "late" && this.#session.caller.planner;
    const remedies = canRemedy && linkButton("Find remedies", () => openRemedies(this.#session, project));
    return [reasonFor(this.#session.board, project), " ", remedies];
  }
}
