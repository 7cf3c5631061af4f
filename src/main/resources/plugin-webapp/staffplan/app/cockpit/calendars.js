import { Dialog } from "../core/dialog.js";
import { h, uniqueId } from "../core/dom.js";
import { button, field, inline, input, linkButton } from "../core/forms.js";
import { RequestError } from "../core/http.js";
import { openImport } from "../core/import-dialog.js";
import { card, muted, table } from "../core/table.js";
import { capitalise, count } from "../core/text.js";
import { formatDay, parseDate, toDateInput } from "../core/time.js";

/** @import { Calendar, Roster } from "../core/types.js" */
/** @import { Session } from "../plan/session.js" */

const DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const OFFICE_WEEK = Object.fromEntries(DAYS.slice(0, 5).map((day) => [day, ["09:00-17:00"]]));

/**
 * @param {Session} session
 * @param {Required<Roster>} roster
 * @param {() => unknown} onSaved
 */
export function calendarsCard(session, roster, onSaved) {
  const { api, caller } = session;
  const today = toDateInput(session.now);
  const importHolidays = (/** @type {string} */ id) =>
    openImport({
      title: `Import holidays into ${id}`,
      accept: ".ics",
      hint: "An iCalendar file. Each day of its events becomes a holiday, repeating events included.",
      upload: (file, preview) => api.importHolidays(id, file, preview),
      onApplied: onSaved,
    });
  const add = button("Add a calendar", () => openEditor(session, null, onSaved), {
    class: "btn btn-default btn-sm sp-push",
  });
  return card(
    "Working hours and holidays",
    [muted(`Without a calendar: ${formatWeek(OFFICE_WEEK)} in ${caller.zone}`), caller.planner && add],
    roster.calendars.length > 0 &&
      table("Calendars", roster.calendars, [
        {
          title: "Calendar",
          cell: ({ id }) =>
            caller.planner ? linkButton(id, () => openEditor(session, id, onSaved), { title: `Edit ${id}` }) : id,
        },
        { title: "Zone", cell: ({ zone }) => zone ?? caller.zone },
        { title: "Hours", cell: ({ week }) => formatWeek(week ?? OFFICE_WEEK) },
        {
          title: "Coming holidays",
          cell: ({ holidays = [] }) => formatHolidays(holidays.filter((day) => day >= today)),
        },
        caller.planner && {
          title: "Import",
          class: "sp-tight",
          cell: ({ id }) => linkButton("Import holidays", () => importHolidays(id)),
        },
      ]),
  );
}

/**
 * Such as "Mon–Thu 09:00-17:00; Fri 09:00-13:00".
 *
 * @param {Record<string, string[]>} week
 */
function formatWeek(week) {
  const hours = DAYS.map((day) => (week[day] ?? []).join(", "));
  const runs = hours.flatMap((shifts, first) => {
    if (!shifts || shifts === hours[first - 1]) {
      return [];
    }
    const length = [...hours.slice(first), ""].findIndex((other) => other !== shifts);
    const days = new Set([DAYS[first], DAYS[first + length - 1]].map(capitalise));
    return `${[...days].join("–")} ${shifts}`;
  });
  return runs.join("; ") || "None";
}

/** @param {string[]} holidays */
function formatHolidays(holidays) {
  return holidays.length > 0
    ? `${count(holidays.length, "day")}, next on ${formatDay(parseDate(holidays[0]))}`
    : muted("None");
}

/**
 * @param {Session} session
 * @param {string | null} id null to add a calendar
 * @param {() => unknown} onSaved
 */
function openEditor({ api, caller }, id, onSaved) {
  const dialog = new Dialog(id === null ? "Add a calendar" : `Edit the calendar ${id}`);
  dialog.load(
    "the roster",
    () => api.roster(),
    (roster) => {
      const calendar = roster.calendars.find((each) => each.id === id);
      const { fields, read } = calendarFields(calendar, caller.zone);
      dialog.ask(fields, "Save", async () => {
        const edited = read();
        if (!calendar && roster.calendars.some((each) => each.id === edited.id)) {
          throw new RequestError(`The calendar "${edited.id}" exists already. Edit it, or choose another name.`);
        }
        await api.saveCalendar(edited, roster.revision);
        onSaved();
      });
    },
  );
}

/**
 * @param {Calendar | undefined} calendar
 * @param {string} defaultZone
 */
function calendarFields(calendar, defaultZone) {
  const zones = h(
    "datalist",
    { id: uniqueId() },
    Intl.supportedValuesOf("timeZone").map((value) => h("option", { value })),
  );
  const id = input("text", { required: true, value: calendar?.id, disabled: calendar !== undefined });
  const zone = input("text", { required: true, value: calendar?.zone ?? defaultZone, list: zones.id });
  const days = DAYS.map((day) =>
    input("text", { value: (calendar?.week ?? OFFICE_WEEK)[day]?.join(", "), placeholder: "Not working" }),
  );
  const holidays = h("textarea", { class: "form-control input-sm", rows: 3 }, calendar?.holidays?.join(", "));
  const listed = (/** @type {string} */ text) =>
    text
      .split(/[,;\n]/)
      .map((part) => part.trim())
      .filter(Boolean);
  return {
    fields: [
      inline(field("Name", id), field("Time zone", zone), zones),
      h(
        "fieldset",
        { class: "sp-week" },
        h("legend", {}, "Hours, such as 09:00-13:00, 14:00-18:00"),
        days.map((hours, index) => field(capitalise(DAYS[index]), hours)),
      ),
      field("Holidays", holidays, "Dates such as 2027-12-24, with commas between them."),
    ],
    /** @returns {Calendar} */
    read: () => ({
      ...calendar,
      id: calendar?.id ?? id.value.trim(),
      zone: zone.value.trim(),
      week: Object.fromEntries(
        DAYS.map((day, index) => [day, listed(days[index].value)]).filter(([, shifts]) => shifts.length > 0),
      ),
      holidays: listed(holidays.value),
    }),
  };
}
