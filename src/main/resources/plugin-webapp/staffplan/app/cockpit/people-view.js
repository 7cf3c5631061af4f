import { coming, formatAbsence } from "../core/absences.js";
import { classes, h } from "../core/dom.js";
import { button, checkbox, iconButton, linkButton } from "../core/forms.js";
import { openAbsenceImport, openImport } from "../core/import-dialog.js";
import { empty, refreshing } from "../core/states.js";
import { card, muted, table } from "../core/table.js";
import { tag } from "../core/tags.js";
import { byName, percent } from "../core/text.js";
import { addDays, formatDate, parseDate, toDateInput } from "../core/time.js";
import { calendarsCard } from "./calendars.js";
import { openPersonEditor } from "./person-editor.js";

/** @import { Api } from "../core/api.js" */
/** @import { Column } from "../core/table.js" */
/** @import { Load, Person } from "../core/types.js" */
/** @import { Session } from "../plan/session.js" */

/** @typedef {Person & {name: string}} Named */

const WEEKS = 8;
/** From this share of their hours on, a person has no room for a delay. */
const FULL = 0.9;

/** @type {import("./page.js").View} */
export function view(session) {
  const { api, caller } = session;
  let firstDay = session.now;
  const content = refreshing("the people", async () => {
    const [roster, load] = await Promise.all([api.roster(), api.load(toDateInput(firstDay), WEEKS)]);
    const people = roster.staff.map((person) => ({ ...person, name: person.name ?? person.id })).sort(byName);
    return [
      card(
        "People and their load",
        [muted("The share of each week's working hours that is planned"), toolbar()],
        people.length > 0
          ? table("People", people, [...detailColumns(session, content.refresh), ...loadColumns(load)])
          : empty(
              "Nobody is on the roster",
              caller.planner ? "Add a person, or import a CSV or xlsx file." : "Ask a planner to add people.",
            ),
      ),
      calendarsCard(session, roster, content.refresh),
    ];
  });
  session.watch(content.refresh);
  return content.element;

  function toolbar() {
    const turn = (/** @type {number} */ weeks) => {
      firstDay = Math.max(addDays(firstDay, 7 * weeks), session.now);
      content.refresh();
    };
    return h(
      "div",
      { class: "sp-actions sp-push" },
      caller.planner && button("Add a person", () => openPersonEditor(api, null, content.refresh)),
      caller.planner && button("Import roster", () => openRosterImport(api, content.refresh)),
      h(
        "div",
        { class: "btn-group" },
        iconButton("chevron-left", "Earlier weeks", () => turn(-WEEKS / 2)),
        iconButton("chevron-right", "Later weeks", () => turn(WEEKS / 2)),
      ),
    );
  }
}

/**
 * @param {Session} session
 * @param {() => unknown} onSaved
 * @returns {(Column<Named> | false)[]}
 */
function detailColumns({ api, caller, now }, onSaved) {
  const edit = (/** @type {Named} */ person) =>
    linkButton(person.name, () => openPersonEditor(api, person, onSaved), { title: `Edit ${person.name}` });
  const importLink = (/** @type {Named} */ { id, name }) =>
    linkButton("Import", () => openAbsenceImport(api, id, `Import absences of ${name}`, onSaved), {
      "aria-label": `Import absences of ${name}`,
    });
  return [
    {
      title: "Person",
      class: "sp-name",
      cell: (person) => [
        caller.planner ? edit(person) : person.name,
        (person.capacity ?? 1) > 1 && muted(` team of ${person.capacity}`),
      ],
    },
    {
      title: "Skills",
      cell: ({ skills = {} }) =>
        Object.entries(skills).map(([skill, speed]) => tag("plain", null, speed === 1 ? skill : `${skill} ×${speed}`)),
    },
    { title: "Hours", class: "sp-tight", cell: ({ calendar }) => calendar ?? "Office hours" },
    caller.planner && {
      title: "Cost",
      class: "sp-number",
      hint: "Per hour",
      cell: ({ hourlyCost }) => hourlyCost || "–",
    },
    {
      title: "Next absence",
      cell: (person) => nextAbsence(person, toDateInput(now)),
    },
    caller.planner && { title: "Absences", class: "sp-tight", hint: "From an iCalendar file", cell: importLink },
  ];
}

/**
 * @param {Person} person
 * @param {string} today
 */
function nextAbsence({ absences = [] }, today) {
  const [next, ...later] = coming(absences, today);
  return next
    ? h("span", {}, formatAbsence(next), later.length > 0 && muted(` and ${later.length} more`))
    : muted("None");
}

/**
 * @param {Load} load
 * @returns {Column<Named>[]}
 */
function loadColumns(load) {
  const byPerson = new Map(load.staff.map((person) => [person.id, person]));
  const columns = load.weeks.map((monday, week) => ({
    title: formatDate(parseDate(monday)),
    class: "sp-week-column",
    cell: (/** @type {Named} */ { id }) =>
      loadCell(byPerson.get(id)?.planned[week] ?? 0, byPerson.get(id)?.available[week] ?? 0),
  }));
  // Load counts from now, so by the weekend nothing is left of this week.
  return load.staff.some((person) => person.available[0] > 0) ? columns : columns.slice(1);
}

/**
 * @param {number} planned
 * @param {number} available
 */
function loadCell(planned, available) {
  if (available === 0) {
    return h("div", { class: "sp-load sp-away" }, h("span", {}, "Away"));
  }
  const share = planned / available;
  const title = `${Math.round(planned / 60)} of ${Math.round(available / 60)} hours`;
  return h(
    "div",
    {
      class: classes("sp-load", share >= FULL && "sp-full", planned === 0 && "sp-muted"),
      style: `--share:${share}`,
      title,
    },
    percent(share),
  );
}

/**
 * @param {Api} api
 * @param {() => unknown} onApplied
 */
function openRosterImport(api, onApplied) {
  let removeMissing = false;
  openImport({
    title: "Import the roster",
    accept: ".csv,.tsv,.txt,.xlsx",
    hint: "CSV or xlsx, with a row for each person under headings such as id, name, skills and calendar.",
    choices: checkbox("Remove the people whom the file does not list", false, (checked) => (removeMissing = checked)),
    upload: (file, preview) => api.importRoster(file, preview, removeMissing),
    onApplied,
  });
}
