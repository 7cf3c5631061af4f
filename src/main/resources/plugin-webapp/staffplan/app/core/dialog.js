import { classes, controlsIn, fill, h, uniqueId } from "./dom.js";
import { button, form } from "./forms.js";
import { failure, loading } from "./states.js";

/** @import { Child } from "./dom.js" */

/** A modal dialog. The browser keeps the focus inside, closes it on Escape and then gives the focus back. */
export class Dialog {
  #body = h("div", { class: "sp-dialog-body" });
  #element;

  /**
   * @param {string} title
   * @param {{isWide?: boolean}} [options]
   */
  constructor(title, { isWide = false } = {}) {
    const lifetime = new AbortController();
    /** Fires once the dialog has closed. */
    this.closed = lifetime.signal;
    const heading = h("h3", { id: uniqueId() }, title);
    const close = () => this.close();
    this.#element = h(
      "dialog",
      { class: classes("sp sp-dialog", isWide && "sp-dialog-wide"), "aria-labelledby": heading.id },
      h("header", {}, heading, button("×", close, { class: "close", "aria-label": "Close" })),
      this.#body,
    );
    // Tasklist rewrites the address's query by itself, so only another page, or a link in here, closes the dialog.
    const page = currentPage();
    window.addEventListener("hashchange", () => currentPage() !== page && close(), { signal: this.closed });
    this.#body.addEventListener(
      "click",
      ({ target }) => target instanceof Element && target.closest("a[href^='#']") && close(),
    );
    this.#element.addEventListener("close", () => {
      lifetime.abort();
      this.#element.remove();
    });
    document.body.append(this.#element);
    this.#element.showModal();
  }

  /** @param {Child[]} content */
  show(...content) {
    fill(this.#body, ...content);
    controlsIn(this.#body)[0]?.focus();
  }

  /**
   * Shows that something is loading, until it can be used.
   *
   * @template Result
   * @param {string} what
   * @param {() => Promise<Result>} request
   * @param {(result: Result) => void} use
   */
  load(what, request, use) {
    this.show(loading(what));
    request()
      .then(use)
      .catch((error) => this.show(failure(error, () => this.load(what, request, use))));
  }

  /**
   * Shows a form, and closes once its submission has succeeded.
   *
   * @param {Child} fields
   * @param {string} submit
   * @param {() => unknown} onSubmit
   * @param {Child} [otherActions]
   */
  ask(fields, submit, onSubmit, otherActions) {
    const submitAndClose = async () => {
      await onSubmit();
      this.close();
    };
    this.show(
      form({ fields, submit, onSubmit: submitAndClose, otherActions: [otherActions, this.cancelButton()].flat() }),
    );
  }

  cancelButton() {
    return button("Cancel", () => this.close());
  }

  close() {
    this.#element.close();
  }
}

function currentPage() {
  return location.hash.split("?")[0];
}
