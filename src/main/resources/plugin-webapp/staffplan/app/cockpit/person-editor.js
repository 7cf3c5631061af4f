import { absenceFields } from "../core/absences.js";
import { Dialog } from "../core/dialog.js";
import { h, uniqueId } from "../core/dom.js";
import { button, field, inline, input, select } from "../core/forms.js";
import { RequestError } from "../core/http.js";
import { listEditor } from "./list-editor.js";

/** @import { Api } from "../core/api.js" */
/** @import { CalendarChange, Person, Roster } from "../core/types.js" */

/**
 * Edits a person as the roster has them at this moment. Saving fails if somebody else has changed the roster since.
 *
 * @param {Api} api
 * @param {{id: string, name: string} | null} who null to add somebody
 * @param {() => unknown} onSaved
 */
export function openPersonEditor(api, who, onSaved) {
  const dialog = new Dialog(who ? `Edit ${who.name}` : "Add a person");
  dialog.load(
    "the roster",
    () => api.roster(),
    (roster) => {
      const person = roster.staff.find(({ id }) => id === who?.id);
      const { fields, read } = personFields(roster, person);
      const save = async () => {
        const edited = read();
        if (!person && roster.staff.some(({ id }) => id === edited.id)) {
          throw new RequestError(`"${edited.id}" is on the roster already. Edit that person, or choose another id.`);
        }
        await api.savePerson(edited, roster.revision);
        onSaved();
      };
      const confirmRemoval = (/** @type {Person} */ { id, name = id }) =>
        dialog.ask(
          h("p", {}, `Remove ${name} from the roster? Their tasks will be planned for other people.`),
          "Remove",
          () => api.removePerson(id).then(onSaved),
        );
      dialog.ask(fields, "Save", save, person && button("Remove from the roster", () => confirmRemoval(person)));
    },
  );
}

/**
 * @param {Required<Roster>} roster
 * @param {Person} [person]
 */
function personFields(roster, person) {
  const id = input("text", { required: true, value: person?.id, disabled: person !== undefined });
  const name = input("text", { value: person?.name });
  const capacity = input("number", { min: 1, required: true, value: person?.capacity ?? 1 });
  const cost = input("number", { min: 0, step: "any", value: person?.hourlyCost });
  const calendar = calendarChoice(roster, person?.calendar);
  const joins = input("date", { value: person?.joins });
  const leaves = input("date", { value: person?.leaves });
  const skills = skillsEditor(roster, person?.skills ?? {});
  const absences = listEditor("Absences", "absence", person?.absences ?? [], absenceFields);
  const changes = listEditor("Later working hours", "change of hours", person?.calendarChanges ?? [], (change) =>
    changeFields(roster, change),
  );
  return {
    fields: [
      inline(
        field("Camunda user or group id", id),
        field("Name", name),
        field("Tasks at once", capacity),
        field("Cost per hour", cost),
      ),
      inline(field("Working hours", calendar), field("Joins on", joins), field("Leaves after", leaves)),
      skills.element,
      absences.element,
      changes.element,
    ],
    /** @returns {Person} */
    read: () => ({
      ...person,
      id: person?.id ?? id.value.trim(),
      name: name.value.trim() || undefined,
      capacity: capacity.valueAsNumber,
      hourlyCost: cost.value ? cost.valueAsNumber : undefined,
      calendar: calendar.value || undefined,
      joins: joins.value || undefined,
      leaves: leaves.value || undefined,
      skills: skills.read(),
      absences: absences.read(),
      calendarChanges: changes.read(),
    }),
  };
}

/**
 * @param {Required<Roster>} roster
 * @param {string} [chosen]
 */
export function calendarChoice(roster, chosen) {
  return select([{ id: "", name: "Office hours" }, ...calendarOptions(roster)], chosen);
}

/**
 * @param {Required<Roster>} roster for the skills to suggest
 * @param {Record<string, number>} skills
 */
export function skillsEditor(roster, skills) {
  const known = new Set(roster.staff.flatMap((person) => Object.keys(person.skills ?? {})));
  const suggestions = h(
    "datalist",
    { id: uniqueId() },
    [...known].sort().map((value) => h("option", { value })),
  );
  const list = listEditor("Skills", "skill", Object.entries(skills), (entry) => {
    const skill = input("text", { required: true, value: entry?.[0], list: suggestions.id });
    const speed = input("number", { required: true, min: 0, step: "any", value: entry?.[1] ?? 1 });
    return {
      element: inline(field("Skill", skill), field("Speed (0.5 takes twice as long)", speed)),
      read: () => /** @type {[string, number]} */ ([skill.value.trim(), speed.valueAsNumber]),
    };
  });
  list.element.append(suggestions);
  const read = () => {
    const entries = list.read();
    const repeated = entries.find(([skill], index) => entries.findIndex(([other]) => other === skill) < index);
    if (repeated) {
      throw new RequestError(`The skill "${repeated[0]}" is listed twice. Remove one of them.`);
    }
    return Object.fromEntries(entries);
  };
  return { element: list.element, read };
}

/**
 * @param {Required<Roster>} roster
 * @param {CalendarChange} [change]
 */
function changeFields(roster, change) {
  const from = input("date", { required: true, value: change?.from });
  const calendar = select(calendarOptions(roster), change?.calendar, { required: true });
  return {
    element: inline(field("From", from), field("Calendar", calendar)),
    read: () => ({ from: from.value, calendar: calendar.value }),
  };
}

/** @param {Required<Roster>} roster */
function calendarOptions(roster) {
  return roster.calendars.map(({ id }) => ({ id, name: id }));
}
