import { fill, h } from "../core/dom.js";
import { field, form, input } from "../core/forms.js";
import { success } from "../core/states.js";
import { formatWork } from "../core/time.js";

/** @import { Api } from "../core/api.js" */

/** @param {number} minutes what the plan expects now */
export function remainingField(minutes) {
  const remaining = input("text", { required: true, placeholder: formatWork(minutes) });
  return {
    element: field("Work remaining", remaining, "Such as 6h, 1.5d or 2d 4h. A day is 8 hours."),
    read: () => remaining.value.trim(),
  };
}

/**
 * @param {Api} api
 * @param {string} taskId
 * @param {number} minutes
 */
export function progressForm(api, taskId, minutes) {
  const remaining = remainingField(minutes);
  const outcome = h("div");
  const onSubmit = async () => {
    fill(outcome);
    await api.reportProgress(taskId, remaining.read());
    fill(outcome, success(`Noted: ${remaining.read()} to go. The plan follows in a moment.`));
  };
  return form({ fields: [remaining.element, outcome], submit: "Report", onSubmit });
}
