import { fill, h, refill } from "../core/dom.js";
import { button, linkButton } from "../core/forms.js";
import { empty, eventually } from "../core/states.js";
import { facts, muted } from "../core/table.js";
import { traitTags } from "../core/tags.js";
import { formatLastDay, formatMoment, formatWork } from "../core/time.js";
import { keyOf } from "./board.js";
import { openPin, openUnpin } from "./pin-dialog.js";

/** @import { Child } from "../core/dom.js" */
/** @import { Task } from "./board.js" */
/** @import { Session } from "./session.js" */

/** Says why a task has its person and its time, and lets a planner change them. */
export class TaskPanel {
  #session;
  #listener;
  /** @type {string | null} */
  #key = null;

  /**
   * @param {Session} session
   * @param {{onOpen: (key: string) => void, onClose: () => void}} listener asked to show another task, or none
   */
  constructor(session, listener) {
    this.#session = session;
    this.#listener = listener;
    this.element = h("aside", { class: "sp-panel", "aria-label": "Task", tabindex: -1, hidden: true });
    this.element.addEventListener("keydown", (event) => event.key === "Escape" && listener.onClose());
    session.watch(() => this.#key !== null && refill(this.element, ...this.#content(this.#key)));
  }

  /** @param {string} key */
  open(key) {
    this.#key = key;
    this.element.hidden = false;
    fill(this.element, ...this.#content(key)).focus({ preventScroll: true });
  }

  close() {
    this.#key = null;
    this.element.hidden = true;
  }

  /**
   * @param {string} key
   * @returns {Child[]}
   */
  #content(key) {
    const close = button("×", this.#listener.onClose, { class: "close", "aria-label": "Close" });
    const task = this.#session.board.task(key);
    if (!task) {
      return [close, empty("This task has left the plan", "It was completed or cancelled. Choose another one.")];
    }
    const instance = `#/process-instance/${encodeURIComponent(task.processInstanceId ?? task.project)}`;
    return [
      close,
      h("h3", {}, task.name),
      h("p", {}, h("a", { href: instance }, task.projectName), " ", traitTags(task)),
      this.#facts(task),
      this.#session.caller.planner && this.#actions(task),
      eventually("the reasons", () => this.#reasons(task)),
    ];
  }

  /** @param {Task} task */
  #facts(task) {
    return facts({
      Person: this.#session.board.nameOf(task.assignee) + (task.pin?.assignee ? " (pinned)" : ""),
      Start: formatMoment(task.from) + (task.pin?.start ? " (pinned)" : ""),
      End: formatMoment(task.to),
      "Work left": `${formatWork(task.work)}, with ${task.buffer > 0 ? `a buffer of ${formatWork(task.buffer)}` : "no buffer"}`,
    });
  }

  /** @param {Task} task */
  #actions(task) {
    return h(
      "div",
      { class: "sp-actions" },
      button("Reassign or pin", () => openPin(this.#session, task), { class: "btn btn-primary btn-sm" }),
      task.pin && button("Undo pin", () => openUnpin(this.#session, task)),
    );
  }

  /** @param {Task} task */
  async #reasons(task) {
    const { api, board, caller } = this.#session;
    const why = await api.why(task);
    const holdingUp = why.waitsFor && board.task(keyOf(why.waitsFor));
    const before = [...new Set([...(holdingUp ? [holdingUp] : []), ...board.predecessorsOf(task)])].map((other) =>
      h(
        "li",
        {},
        linkButton(other.name, () => this.#listener.onOpen(other.key)),
        muted(other.project !== task.project && ` of ${other.projectName}`, `, until ${formatMoment(other.to)}`),
      ),
    );
    const others = why.candidates
      .filter(({ id }) => id !== task.assignee)
      .map(({ id, name, work, end }) =>
        h(
          "li",
          {},
          caller.planner
            ? linkButton(name, () => openPin(this.#session, task, id), { title: `Reassign to ${name}` })
            : name,
          muted(` in ${formatWork(work)}, by ${formatLastDay(end)}`),
        ),
      );
    return [
      h("h4", {}, "Why this person"),
      h("p", {}, why.person),
      h("h4", {}, "Why then"),
      h("p", {}, why.time),
      before.length > 0 && h("h4", {}, "Waits for"),
      before.length > 0 && h("ul", {}, before),
      h("h4", {}, "Who else could do it"),
      others.length > 0 ? h("ul", {}, others) : h("p", {}, "Nobody."),
    ];
  }
}
