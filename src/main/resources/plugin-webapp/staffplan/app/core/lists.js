/**
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => string} keyOf
 */
export function groupBy(items, keyOf) {
  /** @type {Map<string, Item[]>} */
  const groups = new Map();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}

/**
 * @template Item
 * @param {Item[]} items at least one
 * @param {(item: Item) => number} size
 */
export function largest(items, size) {
  return items.reduce((best, item) => (size(item) > size(best) ? item : best));
}
