import { Api } from "../core/api.js";
import { followVersions } from "../core/follow.js";
import { askEngine } from "../core/http.js";
import { loadBoard } from "./board.js";

/** @import { Host } from "../core/http.js" */
/** @import { Caller } from "../core/types.js" */
/** @import { Board } from "./board.js" */

const HUES = 8;

/**
 * Opens the plan of a tenant. Without a choice, that is the user's first tenant, unless they work outside any.
 *
 * @param {Host} host
 * @param {AbortSignal} signal
 * @param {string | null} tenant empty for the plan without a tenant
 * @param {string} [project] the only one to follow
 * @returns {Promise<Session>}
 */
export async function openSession(host, signal, tenant, project) {
  const api = new Api(host, tenant ?? undefined);
  const caller = await api.caller();
  if (tenant === null && !caller.staffId && caller.tenants.length > 0) {
    return openSession(host, signal, caller.tenants[0], project);
  }
  return new Session(api, caller, await loadBoard(api, Date.parse(caller.now), project), signal, project);
}

/**
 * Opens the part of the plan that a process instance belongs to.
 *
 * @param {Host} host
 * @param {AbortSignal} signal
 * @param {string} instanceId
 */
export async function openInstanceSession(host, signal, instanceId) {
  const { tenantId } = await askEngine(host, `process-instance/${encodeURIComponent(instanceId)}`);
  return openSession(host, signal, tenantId ?? "", instanceId);
}

/** A user's view of the live plan. It follows new versions for as long as it is on the screen. */
export class Session {
  /** How far the engine's clock is ahead of the browser's. */
  #clockOffset;
  /** @type {Map<string, number>} */
  #hues = new Map();
  /** @type {(() => void)[]} */
  #versionListeners = [];
  /** @type {((error: unknown) => void)[]} */
  #checkListeners = [];

  /**
   * @param {Api} api
   * @param {Caller} caller
   * @param {Board} board
   * @param {AbortSignal} signal
   * @param {string} [project]
   */
  constructor(api, caller, board, signal, project) {
    this.api = api;
    this.caller = caller;
    this.board = board;
    this.#clockOffset = Date.parse(caller.now) - Date.now();
    board.plan.projects.forEach(({ id }) => this.hueOf(id));
    followVersions(api, signal, {
      version: board.plan.version,
      onVersion: async () => {
        this.board = await loadBoard(api, this.now, project);
        this.#versionListeners.forEach((listener) => signal.aborted || listener());
        return this.board.plan.version;
      },
      onCheck: (error) => this.#checkListeners.forEach((listener) => listener(error)),
    });
  }

  get now() {
    return Date.now() + this.#clockOffset;
  }

  /**
   * Draws at once, and again for each new version.
   *
   * @param {() => void} draw
   */
  watch(draw) {
    draw();
    this.#versionListeners.push(draw);
  }

  /** @param {(error: unknown) => void} listener called after each check for a version, with null if it succeeded */
  onCheck(listener) {
    this.#checkListeners.push(listener);
  }

  /**
   * The CSS class of a project's colour, which it keeps from version to version.
   *
   * @param {string} project
   */
  hueOf(project) {
    if (!this.#hues.has(project)) {
      this.#hues.set(project, this.#hues.size % HUES);
    }
    return `sp-hue-${this.#hues.get(project)}`;
  }

  /**
   * A link to the Staffing page of this tenant.
   *
   * @param {Record<string, string>} [parameters]
   */
  link(parameters = {}) {
    const tenant = this.caller.tenants.length > 0 ? { tenant: this.api.tenant ?? "" } : undefined;
    const query = Object.entries({ ...tenant, ...parameters }).map(
      ([name, value]) => `${name}=${encodeURIComponent(value)}`,
    );
    return query.length > 0 ? `#/staffing?${query.join("&")}` : "#/staffing";
  }
}
