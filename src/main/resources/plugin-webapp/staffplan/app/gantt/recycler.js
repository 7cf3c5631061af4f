/**
 * Keeps the views of just the items in sight, and leaves alone those that stay in sight.
 *
 * @template Key
 * @template {{element: Element}} View
 */
export class Recycler {
  /** @type {Map<Key, View>} */
  #views = new Map();
  #parent;
  #create;

  /**
   * @param {Element} parent
   * @param {(key: Key) => View} create
   */
  constructor(parent, create) {
    this.#parent = parent;
    this.#create = create;
  }

  /**
   * @param {Key[]} keys
   * @returns {View[]} their views
   */
  show(keys) {
    const wanted = new Set(keys);
    for (const [key, view] of this.#views) {
      if (!wanted.has(key)) {
        view.element.remove();
        this.#views.delete(key);
      }
    }
    return [...wanted].map((key) => this.#views.get(key) ?? this.#add(key));
  }

  /** @param {Key} key */
  #add(key) {
    const view = this.#create(key);
    this.#views.set(key, view);
    this.#parent.append(view.element);
    return view;
  }
}
