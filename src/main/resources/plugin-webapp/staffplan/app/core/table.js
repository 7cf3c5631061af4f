import { h, icon } from "./dom.js";
import { linkButton } from "./forms.js";
import { percent } from "./text.js";

/** @import { Child } from "./dom.js" */

/**
 * @template Item
 * @typedef {object} Column
 * @property {string} title
 * @property {(item: Item) => Child} cell
 * @property {string} [class]
 * @property {string} [hint] what the column means
 */

const ROWS_AT_ONCE = 200;

/**
 * A table whose first column names each row. Past its limit it says how many rows are left, and adds them on request.
 *
 * @template Item
 * @param {string} label for screen readers
 * @param {Item[]} items
 * @param {(Column<Item> | false)[]} wanted
 * @param {{limit?: number, rowClass?: (item: Item) => string | false}} [options]
 */
export function table(label, items, wanted, { limit = ROWS_AT_ONCE, rowClass } = {}) {
  const columns = wanted.filter((column) => column !== false);
  const headings = columns.map(({ title, hint, class: style }) =>
    h("th", { scope: "col", title: hint, class: style }, title),
  );
  const body = h("tbody");
  const more = linkButton("", () => addRows(ROWS_AT_ONCE));

  /** @param {Item} item */
  function row(item) {
    const cells = columns.map((column, index) =>
      h(index ? "td" : "th", { class: column.class, scope: !index && "row" }, column.cell(item)),
    );
    return h("tr", { class: rowClass?.(item) }, cells);
  }

  /** @param {number} amount */
  function addRows(amount) {
    body.append(...items.slice(body.rows.length, body.rows.length + amount).map(row));
    more.hidden = body.rows.length === items.length;
    more.textContent = `Showing ${body.rows.length} of ${items.length.toLocaleString("en")}. Show more`;
  }

  addRows(limit);
  return h(
    "div",
    { class: "sp-table" },
    h("table", { "aria-label": label }, h("thead", {}, h("tr", {}, headings)), body),
    more,
  );
}

/**
 * A share as a figure beside a small bar.
 *
 * @param {number} share from 0 to 1
 */
export function meter(share) {
  const bar = h("i", { style: `--share: ${Math.min(share, 1)}`, "aria-hidden": "true" });
  return h("span", { class: "sp-meter" }, bar, percent(share));
}

/**
 * A titled part of a page.
 *
 * @param {string} title
 * @param {Child} aside what stands beside the title
 * @param {Child[]} content
 */
export function card(title, aside, ...content) {
  return h(
    "section",
    { class: "sp-card", "aria-label": title },
    h("header", {}, h("h2", {}, title), aside),
    ...content,
  );
}

/** @param {Child[]} text */
export function muted(...text) {
  return h("span", { class: "sp-muted" }, ...text);
}

/** @param {Record<string, string>} values by name */
export function facts(values) {
  return h(
    "dl",
    { class: "sp-facts" },
    Object.entries(values).flatMap(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]),
  );
}

/**
 * @param {Record<string, string>} shapes the meaning of each CSS class
 * @param {string} remark
 * @param {Record<string, string>} [icons] the meaning of each icon
 */
export function legend(shapes, remark, icons = {}) {
  return h(
    "ul",
    { class: "sp-legend", "aria-label": "Legend" },
    Object.entries(shapes).map(([style, text]) => h("li", {}, h("i", { class: `sp-key ${style}` }), text)),
    Object.entries(icons).map(([name, text]) => h("li", {}, icon(name), text)),
    h("li", { class: "sp-push" }, remark),
  );
}
