import { controlsIn, h } from "../core/dom.js";
import { iconButton, linkButton } from "../core/forms.js";

/**
 * A list of rows of inputs that the user can add to and remove from.
 *
 * @template Item
 * @param {string} title
 * @param {string} noun for one row, such as "skill"
 * @param {Item[]} items
 * @param {(item?: Item) => {element: HTMLElement, read: () => Item}} fieldsFor
 */
export function listEditor(title, noun, items, fieldsFor) {
  /** @type {Set<() => Item>} */
  const readers = new Set();
  const rows = h("div");
  const add = linkButton(`Add ${noun}`, () => controlsIn(addRow())[0].focus());

  /** @param {Item} [item] */
  function addRow(item) {
    const { element, read } = fieldsFor(item);
    const remove = iconButton("remove", `Remove this ${noun}`, () => {
      readers.delete(read);
      row.remove();
      add.focus();
    });
    const row = h("div", { class: "sp-list-row" }, element, remove);
    readers.add(read);
    return rows.appendChild(row);
  }

  items.forEach((item) => addRow(item));
  return {
    element: h("fieldset", {}, h("legend", {}, title), rows, add),
    read: () => [...readers].map((read) => read()),
  };
}
