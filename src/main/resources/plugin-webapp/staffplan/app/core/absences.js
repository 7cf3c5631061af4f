import { field, inline, input } from "./forms.js";
import { formatDay, parseDate } from "./time.js";

/** @import { Absence } from "./types.js" */

/**
 * The inputs for one absence.
 *
 * @param {Absence} [absence]
 */
export function absenceFields(absence) {
  const from = input("date", { required: true, value: absence?.from });
  const to = input("date", { value: absence?.to, min: absence?.from });
  const hours = input("text", { value: absence?.hours, placeholder: "All day, or 09:00-13:00" });
  from.addEventListener("change", () => (to.min = from.value));
  return {
    element: inline(field("First day", from), field("Last day", to), field("Hours missed", hours)),
    /** @returns {Absence} */
    read: () => ({ from: from.value, to: to.value || from.value, hours: hours.value.trim() || undefined }),
  };
}

/** @param {Absence} absence */
export function formatAbsence({ from, to, hours }) {
  const days = [...new Set([from, to])].map((date) => formatDay(parseDate(date))).join(" – ");
  return hours ? `${days}, ${hours}` : days;
}

/**
 * @param {Absence[]} absences
 * @param {string} today
 * @returns those that have not ended, the next first
 */
export function coming(absences, today) {
  return absences.filter((absence) => absence.to >= today).sort((one, other) => one.from.localeCompare(other.from));
}
