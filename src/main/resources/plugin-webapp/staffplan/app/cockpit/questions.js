import { absenceFields, formatAbsence } from "../core/absences.js";
import { field, inline, input, select } from "../core/forms.js";
import { askEngine } from "../core/http.js";
import { byName } from "../core/text.js";
import { formatDay, parseDate } from "../core/time.js";
import { calendarChoice, skillsEditor } from "./person-editor.js";

/** @import { Child } from "../core/dom.js" */
/** @import { Trial } from "../core/types.js" */
/** @import { Session } from "../plan/session.js" */

/** @typedef {{description: string, trial: Trial}} Change */
/** @typedef {(session: Session) => Promise<{fields: Child, read: () => Change}>} Prepare */
/** @typedef {{title: string, icon: string, prepare: Prepare}} Question */

const DATES = [
  { id: "due", name: "Due date" },
  { id: "deadline", name: "Deadline" },
  { id: "release", name: "Earliest start" },
];

/** @type {Prepare} */
async function addPerson({ api }) {
  const roster = await api.roster();
  const name = input("text", { required: true, value: "New hire" });
  const calendar = calendarChoice(roster, roster.calendars.at(0)?.id);
  const joins = input("date");
  const skills = skillsEditor(roster, { "": 1 });
  return {
    fields: [
      inline(field("Name", name), field("Working hours", calendar), field("First day", joins, "Empty for today.")),
      skills.element,
    ],
    read: () => {
      // Trial results name people by id, and nobody else knows this one.
      const person = {
        id: name.value.trim(),
        calendar: calendar.value || undefined,
        joins: joins.value || undefined,
        skills: skills.read(),
      };
      return {
        description: `Add ${person.id} (${Object.keys(person.skills).join(", ") || "no skills"})`,
        trial: { addStaff: [person] },
      };
    },
  };
}

/** @type {Prepare} */
async function losePerson({ board }) {
  const person = choice(board.plan.staff);
  return {
    fields: field("Person", person),
    read: () => ({ description: `Lose ${chosen(person)}`, trial: { removeStaff: [person.value] } }),
  };
}

/** @type {Prepare} */
async function addAbsence({ board }) {
  const person = choice(board.plan.staff);
  const absence = absenceFields();
  return {
    fields: [field("Person", person), absence.element],
    read: () => ({
      description: `${chosen(person)} is away ${formatAbsence(absence.read())}`,
      trial: { absences: [{ person: person.value, ...absence.read() }] },
    }),
  };
}

/** @type {Prepare} */
async function moveDate({ board }) {
  const project = choice(board.plan.projects);
  const kind = select(DATES);
  const day = input("date", { required: true });
  return {
    fields: inline(field("Project", project), field("Date", kind), field("New day", day)),
    read: () => ({
      description: `${chosen(kind)} of ${chosen(project)}: ${formatDay(parseDate(day.value))}`,
      trial: { dates: [{ project: project.value, [kind.value]: day.value }] },
    }),
  };
}

/** @type {Prepare} */
async function addProject({ api }) {
  /** @type {{key: string, name: string | null, tenantId: string | null}[]} */
  const definitions = await askEngine(
    api.host,
    "process-definition?latestVersion=true&active=true&firstResult=0&maxResults=1000",
  );
  const usable = definitions.filter(({ tenantId }) => tenantId === null || tenantId === api.tenant);
  const model = choice(usable.map(({ key, name }) => ({ id: key, name: name ?? key })));
  const name = input("text", { required: true, value: "New project" });
  const release = input("date");
  const due = input("date");
  return {
    fields: [
      inline(field("Model", model), field("Name", name)),
      inline(field("Earliest start", release, "Empty for today."), field("Due date", due)),
    ],
    read: () => ({
      description: `Take on ${name.value} (${chosen(model)})`,
      trial: {
        addProjects: [
          {
            processDefinitionKey: model.value,
            name: name.value,
            release: release.value || undefined,
            due: due.value || undefined,
          },
        ],
      },
    }),
  };
}

/** @param {{id: string, name: string}[]} options */
function choice(options) {
  return select([...options].sort(byName), null, { required: true });
}

/** @param {HTMLSelectElement} control */
function chosen(control) {
  return control.selectedOptions[0].text;
}

/** @type {Question[]} */
export const QUESTIONS = [
  { title: "Add a person", icon: "plus", prepare: addPerson },
  { title: "Lose a person", icon: "minus", prepare: losePerson },
  { title: "Add an absence", icon: "plane", prepare: addAbsence },
  { title: "Move a date", icon: "calendar", prepare: moveDate },
  { title: "Take on a project", icon: "briefcase", prepare: addProject },
];
