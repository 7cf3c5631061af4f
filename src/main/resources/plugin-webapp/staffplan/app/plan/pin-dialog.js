import { Dialog } from "../core/dialog.js";
import { h } from "../core/dom.js";
import { button, field, form, inline, input, select } from "../core/forms.js";
import { RequestError } from "../core/http.js";
import { byName } from "../core/text.js";
import { formatMoment, formatWork, toDateTimeInput } from "../core/time.js";
import { effectOf } from "./effect.js";

/** @import { Pin, Why } from "../core/types.js" */
/** @import { Task } from "./board.js" */
/** @import { Session } from "./session.js" */

/**
 * Asks for a task's person or start, and shows the effect on every project before it pins them.
 *
 * @param {Session} session
 * @param {Task} task
 * @param {string} [suggested] the person to start with
 */
export function openPin(session, task, suggested) {
  const dialog = new Dialog(`Reassign or pin “${task.name}”`);
  dialog.load(
    "who can do it",
    () => session.api.why(task),
    (why) => {
      const person = select(peopleFor(session, task, why), suggested ?? task.pin?.assignee ?? task.assignee);
      const start = input("datetime-local", { value: task.pin?.start && toDateTimeInput(task.pin.start) });
      const choice = form({
        fields: inline(
          field("Person", person),
          field("Start", start, `Planned for ${formatMoment(task.from)}. Empty leaves it to the plan.`),
        ),
        submit: "Show the effect",
        otherActions: dialog.cancelButton(),
        onSubmit: async () => {
          const pin = {
            assignee: person.value || undefined,
            start: start.value ? new Date(start.value).toISOString() : undefined,
          };
          if (!pin.assignee && !pin.start && !task.pin) {
            throw new RequestError("There is nothing to pin. Choose a person, a start or both.");
          }
          const effect = await preview(session, task, pin);
          dialog.ask(
            effect,
            "Confirm",
            () => session.api.pin(task, pin),
            button("Back", () => dialog.show(choice)),
          );
        },
      });
      dialog.show(choice);
    },
  );
}

/**
 * @param {Session} session
 * @param {Task} task
 */
export function openUnpin(session, task) {
  const dialog = new Dialog(`Undo the pin of “${task.name}”`);
  dialog.load(
    "the effect",
    () => preview(session, task, {}),
    (effect) => dialog.ask(effect, "Confirm", () => session.api.pin(task, {})),
  );
}

/**
 * @param {Session} session
 * @param {Task} task
 * @param {Pin} pin
 */
async function preview({ api, board }, { project, task }, pin) {
  const changes = await api.whatIf({ pins: [{ project, task, ...pin }] });
  const parts = [
    pin.assignee && `goes to ${board.nameOf(pin.assignee)}`,
    pin.start && `starts on ${formatMoment(pin.start)}`,
  ].filter(Boolean);
  const summary = `If the task ${parts.join(" and ") || "is left to the plan again"}:`;
  return [h("p", {}, summary), ...effectOf(changes, board)];
}

/**
 * Those who can do the task come first. A planner may still choose anybody.
 *
 * @param {Session} session
 * @param {Task} task
 * @param {Why} why
 */
function peopleFor({ board }, task, why) {
  const able = why.candidates.filter(({ id }) => id !== task.assignee);
  const listed = new Set([task.assignee, ...able.map(({ id }) => id)]);
  const others = board.plan.staff.filter(({ id }) => !listed.has(id)).sort(byName);
  return [
    { id: "", name: "Leave it to the plan" },
    { id: task.assignee, name: `${board.nameOf(task.assignee)} (as planned)` },
    ...able.map(({ id, name, work }) => ({ id, name: `${name} (${formatWork(work)})` })),
    ...others.map(({ id, name }) => ({ id, name: `${name} (not qualified)` })),
  ];
}
