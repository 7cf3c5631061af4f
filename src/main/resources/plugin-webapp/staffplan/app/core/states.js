import { fill, h, icon, refill } from "./dom.js";
import { RequestError } from "./http.js";
import { oneAtATime } from "./one-at-a-time.js";

/** @import { Child } from "./dom.js" */

/** @param {string} what such as "the plan" */
export function loading(what) {
  return h("div", { class: "sp-state sp-loading", role: "status" }, icon("refresh"), ` Loading ${what}…`);
}

/**
 * @param {string} title
 * @param {Child} advice what to do about it
 */
export function empty(title, advice) {
  return h("div", { class: "sp-state sp-empty" }, h("strong", {}, title), h("p", {}, advice));
}

/**
 * Shows an error with each of its faults and their fixes.
 *
 * @param {unknown} error
 * @param {() => void} [retry]
 */
export function failure(error, retry) {
  if (!(error instanceof RequestError)) {
    console.error(error);
  }
  const message = error instanceof RequestError ? error.message : `The page failed: ${error}. Reload it.`;
  return h(
    "div",
    { class: "alert alert-danger sp-failure", role: "alert" },
    h("p", {}, icon("exclamation-sign"), " ", message),
    retry && h("button", { type: "button", class: "btn btn-default btn-sm", onclick: retry }, "Try again"),
  );
}

/** @param {Child} message */
export function success(message) {
  return h("div", { class: "alert alert-success sp-success", role: "status" }, icon("ok"), " ", message);
}

/**
 * Warnings, or nothing where there are none.
 *
 * @param {string[]} warnings
 */
export function notes(warnings) {
  return (
    warnings.length > 0 &&
    h(
      "ul",
      { class: "alert alert-warning sp-notes" },
      warnings.map((text) => h("li", {}, text)),
    )
  );
}

/**
 * An element that shows that it is loading, and then its content or why that failed.
 *
 * @param {string} what
 * @param {() => Promise<Child>} content
 */
export function eventually(what, content) {
  const { element, refresh } = refreshing(what, content);
  refresh();
  return element;
}

/**
 * Like {@link eventually}, but loads on each call of `refresh`. The old content stays until the new has arrived.
 *
 * @param {string} what
 * @param {() => Promise<Child>} content
 */
export function refreshing(what, content) {
  const element = h("div", {}, loading(what));
  const retry = () => {
    fill(element, loading(what));
    refresh();
  };
  const refresh = oneAtATime(async () => refill(element, await content().catch((error) => failure(error, retry))));
  return { element, refresh };
}
