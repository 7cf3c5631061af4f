import { h, icon } from "../core/dom.js";
import { button, checkbox, iconButton, input } from "../core/forms.js";
import { empty } from "../core/states.js";
import { card, legend } from "../core/table.js";
import { matcher } from "../core/text.js";
import { Chart, ZOOM_STEP } from "../gantt/chart.js";
import { Scale } from "../gantt/scale.js";
import { rowsByPerson, rowsByProject } from "./rows.js";
import { TaskPanel } from "./task-panel.js";

/** @import { Task } from "./board.js" */
/** @import { Session } from "./session.js" */

const GROUPINGS = { "By person": rowsByPerson, "By project": rowsByProject };

const ICONS = { play: "In progress", pushpin: "Pinned" };

const SHAPES = {
  "sp-key-now": "Now",
  "sp-critical": "Critical chain",
  "sp-tentative": "Tentative",
  "sp-past-due": "Ends after due date",
  "sp-key-buffer": "Buffer",
  "sp-key-due": "Due date",
  "sp-key-deadline": "Deadline",
  "sp-away": "Away",
  "sp-key-off": "Not working",
};

/** The Gantt chart with its toolbar, its legend and the panel of the chosen task. */
export class Timeline {
  #session;
  #chart = new Chart(
    "Tasks over time. The arrow keys move between tasks, Enter opens one, plus and minus zoom.",
    (bar) => this.#open(bar.key),
  );
  #panel;
  #noMatch = empty("No task matches", "Change or clear the filter.");
  #rowsOf = rowsByPerson;
  #query = "";
  #isCriticalOnly = false;
  #isShrunk = true;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    this.#panel = new TaskPanel(session, { onOpen: (key) => this.#open(key), onClose: () => this.#close() });
    this.#chart.element.addEventListener("keydown", (event) => event.key === "Escape" && this.#close());
    const body = h("div", { class: "sp-timeline" }, this.#chart.element, this.#noMatch, this.#panel.element);
    const zone = `Times are in ${Intl.DateTimeFormat().resolvedOptions().timeZone}`;
    this.element = card("Schedule", this.#toolbar(), body, legend(SHAPES, zone, ICONS));
    this.element.classList.add("sp-schedule");
    session.watch(() => this.#draw());
    session.onCheck(() => this.#chart.moveNow(session.now));
  }

  /**
   * Fades all projects but one, and scrolls to its first task.
   *
   * @param {string | null} project
   */
  highlight(project) {
    this.#chart.highlight(project);
    const first = project && this.#session.board.tasksIn(project).at(0);
    if (first) {
      this.#chart.reveal(first.key);
    }
  }

  #toolbar() {
    const search = input("search", { placeholder: "Filter by task, project or person", "aria-label": "Filter" });
    search.addEventListener("input", () => this.#change(() => (this.#query = search.value.trim())));
    const download = (/** @type {string} */ file, /** @type {string} */ label) =>
      h(
        "a",
        { class: "btn btn-default btn-sm", href: this.#session.api.url(file), download: file },
        icon("download-alt"),
        label,
      );
    return h(
      "div",
      { class: "sp-toolbar" },
      this.#groupingButtons(),
      search,
      checkbox("Critical only", false, (checked) => this.#change(() => (this.#isCriticalOnly = checked))),
      checkbox("Shrink off hours", true, (checked) => this.#change(() => (this.#isShrunk = checked))),
      h(
        "div",
        { class: "btn-group sp-push" },
        iconButton("minus", "Zoom out", () => this.#chart.zoom(1 / ZOOM_STEP)),
        iconButton("plus", "Zoom in", () => this.#chart.zoom(ZOOM_STEP)),
        button("Fit", () => this.#chart.fit()),
        button("Now", () => this.#chart.scrollToNow()),
      ),
      h("div", { class: "btn-group" }, download("plan.csv", "CSV"), download("plan.svg", "Picture")),
    );
  }

  #groupingButtons() {
    const buttons = Object.entries(GROUPINGS).map(([label, rowsOf], index) => {
      const choose = () => {
        buttons.forEach((each, place) => (each.ariaPressed = String(place === index)));
        this.#change(() => (this.#rowsOf = rowsOf));
      };
      return button(label, choose, { "aria-pressed": String(index === 0) });
    });
    return h("div", { class: "btn-group" }, buttons);
  }

  /** @param {() => unknown} apply */
  #change(apply) {
    apply();
    this.#draw();
  }

  #draw() {
    const { board, now } = this.#session;
    const matches = matcher(this.#query);
    const passes = (/** @type {Task} */ task) =>
      (task.critical || !this.#isCriticalOnly) &&
      matches(`${task.name} ${task.projectName} ${board.nameOf(task.assignee)}`);
    const isFiltered = this.#query !== "" || this.#isCriticalOnly;
    const rows = this.#rowsOf(this.#session, isFiltered ? passes : null);
    const isShrunk = this.#isShrunk && board.openHours.length > 0;
    this.#chart.show(rows, new Scale(board.range, isShrunk ? board.openHours : [board.range]), now);
    this.#noMatch.hidden = rows.length > 0 || !isFiltered;
  }

  /** @param {string} key */
  #open(key) {
    const task = this.#session.board.task(key);
    if (task) {
      this.#panel.open(key);
      this.#chart.highlight(task.project);
      this.#chart.reveal(key);
      this.element.scrollIntoView({ block: "nearest" });
    }
  }

  #close() {
    this.#panel.close();
    this.#chart.highlight(null);
    this.#chart.element.focus({ preventScroll: true });
  }
}
