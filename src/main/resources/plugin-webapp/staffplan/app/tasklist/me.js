import { Api } from "../core/api.js";

/** @typedef {{api: Api, staffId: string, now: string}} Membership */

/**
 * The rosters that the user is on: one for each tenant, and perhaps the one without a tenant.
 *
 * @param {import("../core/http.js").Host} host
 * @returns {Promise<Membership[]>}
 */
export async function memberships(host) {
  const withoutTenant = new Api(host);
  const caller = await withoutTenant.caller();
  const apis = [withoutTenant, ...caller.tenants.map((tenant) => new Api(host, tenant))];
  const callers = await Promise.all(apis.map((api) => (api.tenant ? api.caller() : caller)));
  return callers.flatMap(({ staffId, now }, index) => (staffId ? [{ api: apis[index], staffId, now }] : []));
}
