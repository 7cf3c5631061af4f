/**
 * What a web app tells its plugins about itself.
 *
 * @typedef {{baseApi: string, CSRFToken: string}} Host
 */

/** @typedef {{method?: string, body?: object, revision?: string}} RequestOptions */

/** A failure whose message is fit to show: it says what went wrong and what to do. */
export class RequestError extends Error {}

/** The engine's name. The one that Cockpit hands to diagram plugins is wrong, so it is read from the address. */
export function engineName() {
  return /\/app\/(?:cockpit|tasklist)\/([^/]+)/.exec(location.pathname)?.[1] ?? "default";
}

/**
 * Sends a request in the web app's session.
 *
 * @param {Host} host
 * @param {string} url
 * @param {RequestOptions} [options] a body is sent as JSON, unless it is a file
 * @throws {RequestError} unless the answer is a success
 */
export async function send(host, url, { method = "GET", body, revision } = {}) {
  const headers = new Headers({ Accept: "application/json" });
  if (method !== "GET") {
    // The host's token is a copy from when the plugin was drawn; it serves where the cookie has been renamed.
    headers.set("X-XSRF-TOKEN", /(?:^|; )XSRF-TOKEN=([^;]*)/.exec(document.cookie)?.[1] ?? host.CSRFToken);
  }
  if (body) {
    headers.set("Content-Type", body instanceof Blob ? "application/octet-stream" : "application/json");
  }
  if (revision) {
    headers.set("If-Match", revision);
  }
  const payload = body instanceof Blob ? body : JSON.stringify(body);
  const response = await fetch(url, { method, headers, body: payload, cache: "no-store" }).catch(() => {
    throw new RequestError("The server cannot be reached. Check your connection, and try again.");
  });
  if (!response.ok) {
    throw new RequestError(await reasonFor(response));
  }
  return response;
}

/**
 * Reads from Camunda's own REST API.
 *
 * @param {Host} host
 * @param {string} path
 * @returns {Promise<any>}
 */
export async function askEngine(host, path) {
  return (await send(host, `${host.baseApi}/engine/${engineName()}/${path}`)).json();
}

/** @param {Response} response */
async function reasonFor(response) {
  if (response.status === 401) {
    return "Your session has ended. Reload the page and log in again.";
  }
  const error = await response.json().catch(() => null);
  const said = error?.message ?? `The server answered with status ${response.status}.`;
  return response.status >= 500 ? `${said}\nTry again. If it keeps failing, the server's log has the cause.` : said;
}
