// Instants are epoch milliseconds, shown in the browser's zone as elsewhere in the web apps. Days are stepped
// through the calendar and never by adding 24 hours, because two days a year are not that long.

import { count } from "./text.js";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** @typedef {number | string} Instant epoch milliseconds or ISO text */

const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** @param {number} instant */
export function startOfDay(instant) {
  return new Date(instant).setHours(0, 0, 0, 0);
}

/**
 * The start of the Monday on or before an instant.
 *
 * @param {number} instant
 */
export function startOfWeek(instant) {
  return addDays(instant, -((new Date(instant).getDay() + 6) % 7));
}

/**
 * @param {number} instant
 * @param {number} [later] by how many months
 */
export function startOfMonth(instant, later = 0) {
  const date = new Date(instant);
  return new Date(date.getFullYear(), date.getMonth() + later).getTime();
}

/**
 * The start of the day that lies some days after an instant's.
 *
 * @param {number} instant
 * @param {number} days
 */
export function addDays(instant, days) {
  const date = new Date(instant);
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + days).getTime();
}

/** @param {Instant} instant */
export function formatWeekday(instant) {
  return WEEKDAYS[new Date(instant).getDay()];
}

/** @param {Instant} instant */
export function formatMonth(instant) {
  const date = new Date(instant);
  return `${MONTHS[date.getMonth()]} ${date.getFullYear()}`;
}

/**
 * Such as "8 Mar", with the year where that is more than half a year away.
 *
 * @param {Instant} instant
 */
export function formatDate(instant) {
  const date = new Date(instant);
  const isFar = Math.abs(date.getTime() - Date.now()) > 182 * DAY;
  return `${date.getDate()} ${isFar ? formatMonth(instant) : MONTHS[date.getMonth()]}`;
}

/** @param {Instant} instant */
export function formatDay(instant) {
  return `${formatWeekday(instant)} ${formatDate(instant)}`;
}

/**
 * The day that ends with an instant, or holds it: what is due at midnight is due the day before.
 *
 * @param {Instant} instant
 */
export function formatLastDay(instant) {
  return formatDay(new Date(instant).getTime() - 1);
}

/** @param {Instant} instant */
export function formatClock(instant) {
  const date = new Date(instant);
  return `${twoDigits(date.getHours())}:${twoDigits(date.getMinutes())}`;
}

/** @param {Instant} instant */
export function formatMoment(instant) {
  return `${formatDay(instant)}, ${formatClock(instant)}`;
}

/**
 * @param {Instant} from
 * @param {Instant} to
 */
export function formatSpan(from, to) {
  const isOneDay = toDateInput(from) === toDateInput(to);
  return `${formatMoment(from)} – ${isOneDay ? formatClock(to) : formatMoment(to)}`;
}

/**
 * Working time as users type it, in days of eight hours. From a day on, it is rounded to the hour.
 *
 * @param {number} minutes
 */
export function formatWork(minutes) {
  const whole = minutes < 480 ? Math.round(minutes) : Math.round(minutes / 60) * 60;
  const parts = { d: Math.floor(whole / 480), h: Math.floor((whole % 480) / 60), m: whole % 60 };
  const shown = Object.entries(parts).filter(([, amount]) => amount > 0);
  return shown.map(([unit, amount]) => amount + unit).join(" ") || "0h";
}

/**
 * The size of a stretch of elapsed time, rounded to its largest unit.
 *
 * @param {number} millis
 */
export function formatElapsed(millis) {
  const size = Math.abs(millis);
  if (size < HOUR) {
    return count(Math.round(size / MINUTE), "minute");
  }
  return size < DAY ? count(Math.round(size / HOUR), "hour") : count(Math.round(size / DAY), "day");
}

/**
 * The value of a date input.
 *
 * @param {Instant} instant
 */
export function toDateInput(instant) {
  const date = new Date(instant);
  return `${date.getFullYear()}-${twoDigits(date.getMonth() + 1)}-${twoDigits(date.getDate())}`;
}

/** @param {Instant} instant */
export function toDateTimeInput(instant) {
  return `${toDateInput(instant)}T${formatClock(instant)}`;
}

/**
 * The local start of a bare date, which `Date.parse` would read as UTC.
 *
 * @param {string} date
 */
export function parseDate(date) {
  return Date.parse(`${date}T00:00`);
}

/** @param {number} value */
function twoDigits(value) {
  return String(value).padStart(2, "0");
}
