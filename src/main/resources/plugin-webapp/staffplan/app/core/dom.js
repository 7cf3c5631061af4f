/** @typedef {Node | string | number | false | null | undefined} Leaf */
/** @typedef {Leaf | Leaf[]} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Attributes */

/**
 * Builds an element. A string child becomes a text node, so what users typed is never read as markup.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes] a function under `onclick` and the like becomes a listener
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name.slice("on".length), value);
    } else if (isPresent(value)) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  return fill(element, ...children);
}

/**
 * Replaces an element's content.
 *
 * @template {Element} Parent
 * @param {Parent} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  const leaves = children.flat().filter(isPresent);
  parent.replaceChildren(...leaves.map((leaf) => (leaf instanceof Node ? leaf : String(leaf))));
  return parent;
}

/**
 * Replaces content that the user did not ask to change, and keeps the focus at the same place in it.
 *
 * @param {HTMLElement} parent
 * @param {Child[]} children
 */
export function refill(parent, ...children) {
  const place = controlsIn(parent).findIndex((control) => control === document.activeElement);
  fill(parent, ...children);
  controlsIn(parent)[place]?.focus({ preventScroll: true });
}

/**
 * @param {Element} parent
 * @returns {HTMLElement[]}
 */
export function controlsIn(parent) {
  return [...parent.querySelectorAll("a, button, input, select")].filter((control) => control instanceof HTMLElement);
}

/**
 * One of the web app's own icons. It is decoration: words must stand beside it.
 *
 * @param {string} name
 */
export function icon(name) {
  return h("span", { class: `glyphicon glyphicon-${name}`, "aria-hidden": "true" });
}

/** @param {(string | false | null | undefined)[]} names */
export function classes(...names) {
  return names.filter(Boolean).join(" ");
}

let lastId = 0;

export function uniqueId() {
  return `sp-${++lastId}`;
}

/** @param {unknown} value */
function isPresent(value) {
  return value !== false && value !== null && value !== undefined;
}
