import { engineName, send } from "./http.js";

/** @import { Host, RequestOptions } from "./http.js" */
/** @import * as Types from "./types.js" */

/** @typedef {Record<string, string | number | boolean | undefined>} Query */
/** @typedef {{project: string, task: string}} TaskKey */

/** Staffplan's routes for one tenant, as mounted beside this file's own address. */
export class Api {
  #root = new URL(`../../../${engineName()}/staffing/`, import.meta.url);

  /**
   * @param {Host} host
   * @param {string} [tenant]
   */
  constructor(host, tenant) {
    this.host = host;
    this.tenant = tenant || undefined;
  }

  /**
   * @param {string} route
   * @param {Query} [query]
   */
  url(route, query = {}) {
    const url = new URL(route, this.#root);
    for (const [name, value] of Object.entries({ ...query, tenantId: this.tenant })) {
      if (value !== undefined) {
        url.searchParams.set(name, String(value));
      }
    }
    return url.href;
  }

  /** @type {() => Promise<Types.Caller>} */
  caller = () => this.#json("me");

  /** @type {(project?: string) => Promise<Types.Plan>} */
  plan = (project) => this.#json("plan", { project });

  /** @type {(from: string, to: string) => Promise<Types.WorkingTimes>} */
  workingTimes = (from, to) => this.#json("working-time", { from, to });

  /** @type {(firstResult: number, maxResults: number) => Promise<Types.Version[]>} */
  versions = (firstResult, maxResults) => this.#json("plans", { firstResult, maxResults });

  /** @type {(since: number, version: number) => Promise<Types.Changes>} */
  changes = (since, version) => this.#json(path`plans/${version}/changes`, { since });

  replan = () => this.#send("replan", { method: "POST" });

  /** @type {(key: TaskKey) => Promise<Types.Why>} */
  why = ({ project, task }) => this.#json(path`projects/${project}/tasks/${task}/why`);

  /** @type {(key: TaskKey, pin: Types.Pin) => Promise<unknown>} */
  pin = ({ project, task }, pin) =>
    this.#send(
      path`projects/${project}/tasks/${task}/pin`,
      pin.assignee || pin.start ? { method: "PUT", body: pin } : { method: "DELETE" },
    );

  /** @type {(trial: Types.Trial) => Promise<Types.Changes>} */
  whatIf = (trial) => this.#json("what-if", {}, { method: "POST", body: trial });

  /** @type {(project: string) => Promise<Types.Remedy[]>} */
  remedies = (project) => this.#json(path`projects/${project}/remedies`);

  /** @type {() => Promise<Types.Forecast>} */
  forecast = () => this.#json("forecast");

  /** @type {() => Promise<Types.TradeOffPoint[]>} */
  tradeOff = () => this.#json("trade-off");

  /** @type {() => Promise<Types.Insights>} */
  insights = () => this.#json("insights");

  /** @type {(from: string, weeks: number) => Promise<Types.Load>} */
  load = (from, weeks) => this.#json("load", { from, weeks });

  /** @returns {Promise<Required<Types.Roster> & {revision?: string}>} */
  async roster() {
    const response = await this.#send("roster");
    return {
      calendars: [],
      staff: [],
      ...(await response.json()),
      revision: response.headers.get("ETag") ?? undefined,
    };
  }

  /** @type {(person: Types.Person, revision?: string) => Promise<unknown>} */
  savePerson = (person, revision) => this.#send(path`staff/${person.id}`, { method: "PUT", body: person, revision });

  /** @type {(id: string) => Promise<unknown>} */
  removePerson = (id) => this.#send(path`staff/${id}`, { method: "DELETE" });

  /** @type {(calendar: Types.Calendar, revision?: string) => Promise<unknown>} */
  saveCalendar = (calendar, revision) =>
    this.#send(path`calendars/${calendar.id}`, { method: "PUT", body: calendar, revision });

  /** @type {(file: Blob, preview: boolean, removeMissing: boolean) => Promise<Types.RosterChange>} */
  importRoster = (body, preview, removeMissing) =>
    this.#json("roster/import", { preview, removeMissing }, { method: "POST", body });

  /** @type {(calendar: string, file: Blob, preview: boolean) => Promise<Types.RosterChange>} */
  importHolidays = (id, body, preview) =>
    this.#json(path`calendars/${id}/holidays/import`, { preview }, { method: "POST", body });

  /** @type {(person: string, file: Blob, preview: boolean) => Promise<Types.RosterChange>} */
  importAbsences = (id, body, preview) =>
    this.#json(path`staff/${id}/absences/import`, { preview }, { method: "POST", body });

  /** @type {(person: string, absence: Types.Absence) => Promise<unknown>} */
  addAbsence = (id, absence) => this.#send(path`staff/${id}/absences`, { method: "POST", body: absence });

  /** @type {(person: string, absence: Types.Absence) => Promise<unknown>} */
  removeAbsence = (id, { from, to, hours }) =>
    this.#send(path`staff/${id}/absences`, { method: "DELETE" }, { from, to, hours });

  /** @type {(person: string) => Promise<Types.Agenda>} */
  agenda = (id) => this.#json(path`staff/${id}/tasks`);

  /** @type {(person: string) => string} */
  agendaCalendarUrl = (id) => this.url(path`staff/${id}/calendar.ics`);

  /** @type {(taskId: string, remaining: string) => Promise<unknown>} */
  reportProgress = (taskId, remaining) =>
    this.#send(path`tasks/${taskId}/progress`, { method: "POST", body: { remaining } });

  /**
   * @param {string} route
   * @param {Query} [query]
   * @param {RequestOptions} [options]
   * @returns {Promise<any>}
   */
  async #json(route, query, options) {
    return (await this.#send(route, options, query)).json();
  }

  /**
   * @param {string} route
   * @param {RequestOptions} [options]
   * @param {Query} [query]
   */
  #send(route, options, query) {
    return send(this.host, this.url(route, query), options);
  }
}

/**
 * A route with its values escaped.
 *
 * @param {TemplateStringsArray} parts
 * @param {(string | number)[]} values
 */
function path(parts, ...values) {
  return String.raw(parts, ...values.map(encodeURIComponent));
}
