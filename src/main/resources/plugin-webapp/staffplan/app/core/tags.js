import { h, icon } from "./dom.js";

/** @import { Row } from "./types.js" */

/**
 * @param {"bad" | "warn" | "good" | "plain"} tone
 * @param {string | null} symbol the name of an icon
 * @param {string} text
 */
export function tag(tone, symbol, text) {
  return h("span", { class: `sp-tag sp-${tone}` }, symbol && icon(symbol), text);
}

/**
 * What is special about a task, in words.
 *
 * @param {Row} task
 */
export function traitsOf(task) {
  return [
    task.inProgress && "in progress",
    task.critical && "critical",
    task.tentative && "tentative",
    task.pin && "pinned",
  ].filter((trait) => typeof trait === "string");
}

/** @param {Row} task */
export function traitTags(task) {
  return traitsOf(task).map((trait) => tag("plain", null, trait));
}
