import { classes, fill, h, icon, uniqueId } from "./dom.js";
import { failure } from "./states.js";

/** @import { Attributes, Child } from "./dom.js" */

/**
 * @param {Child} label
 * @param {() => unknown} onclick
 * @param {Attributes} [attributes]
 */
export function button(label, onclick, attributes = {}) {
  return h("button", { type: "button", class: "btn btn-default btn-sm", onclick, ...attributes }, label);
}

/**
 * A button that looks like a link.
 *
 * @param {Child} label
 * @param {() => unknown} onclick
 * @param {Attributes} [attributes]
 */
export function linkButton(label, onclick, attributes = {}) {
  return button(label, onclick, { class: "sp-link", ...attributes });
}

/**
 * @param {string} name of the icon
 * @param {string} label for the tooltip and screen readers
 * @param {() => unknown} onclick
 */
export function iconButton(name, label, onclick) {
  return button(icon(name), onclick, {
    class: "btn btn-default btn-sm sp-icon-button",
    title: label,
    "aria-label": label,
  });
}

/**
 * @param {string} type
 * @param {Attributes} [attributes]
 */
export function input(type, attributes = {}) {
  return h("input", { type, class: type !== "file" && "form-control input-sm", ...attributes });
}

/**
 * @param {{id: string, name: string}[]} options
 * @param {string | null} [chosen]
 * @param {Attributes} [attributes]
 */
export function select(options, chosen, attributes = {}) {
  return h(
    "select",
    { class: "form-control input-sm", ...attributes },
    options.map(({ id, name }) => h("option", { value: id, selected: id === chosen }, name)),
  );
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} onChange
 */
export function checkbox(label, checked, onChange) {
  const box = h("input", { type: "checkbox", checked, onchange: (event) => onChange(event.target.checked) });
  return h("label", { class: "sp-check" }, box, label);
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {string} [hint]
 */
export function field(label, control, hint) {
  control.id = uniqueId();
  const help = hint ? h("small", { id: uniqueId(), class: "sp-muted" }, hint) : null;
  if (help) {
    control.setAttribute("aria-describedby", help.id);
  }
  return h("div", { class: "sp-field" }, h("label", { for: control.id }, label), control, help);
}

/** @param {Child[]} children */
export function inline(...children) {
  return h("div", { class: "sp-inline" }, ...children);
}

/**
 * A form that takes one submission at a time. If that fails, it says why and keeps what was typed.
 *
 * @param {object} options
 * @param {Child} [options.fields]
 * @param {string} options.submit the label of its button
 * @param {() => unknown} options.onSubmit
 * @param {Child} [options.otherActions]
 * @param {boolean} [options.secondary] whether another button nearby is the main one
 */
export function form({ fields, submit, onSubmit, otherActions, secondary = false }) {
  const errors = h("div");
  const submitButton = h("button", { class: classes("btn btn-sm", secondary ? "btn-default" : "btn-primary") }, submit);
  const actions = h("div", { class: "sp-actions" }, submitButton, otherActions);
  const element = h("form", { class: "sp-form" }, fields, errors, actions);
  element.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (element.ariaBusy === "true") {
      return;
    }
    element.ariaBusy = "true";
    fill(errors);
    try {
      await onSubmit();
    } catch (error) {
      fill(errors, failure(error)).scrollIntoView({ block: "nearest" });
    } finally {
      element.ariaBusy = "false";
    }
  });
  return element;
}
