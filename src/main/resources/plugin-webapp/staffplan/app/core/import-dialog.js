import { Dialog } from "./dialog.js";
import { h } from "./dom.js";
import { button, field, form, input } from "./forms.js";
import { empty, notes } from "./states.js";
import { table } from "./table.js";
import { tag } from "./tags.js";
import { count } from "./text.js";

/** @import { RosterChange } from "./types.js" */

const LOOKS = /** @type {const} */ ({
  added: ["good", "plus"],
  removed: ["bad", "minus"],
  changed: ["plain", "pencil"],
});

/**
 * Takes a file, shows what it would change in the roster, and applies it on request.
 *
 * @param {object} options
 * @param {string} options.title
 * @param {string} options.accept file name endings
 * @param {string} options.hint what the file must hold
 * @param {HTMLElement} [options.choices] further inputs
 * @param {(file: Blob, preview: boolean) => Promise<RosterChange>} options.upload
 * @param {() => unknown} options.onApplied
 */
export function openImport({ title, accept, hint, choices, upload, onApplied }) {
  const dialog = new Dialog(title);
  const picker = input("file", { accept, required: true });
  const start = form({
    fields: [field("File", picker, hint), choices],
    submit: "Preview",
    onSubmit: preview,
    otherActions: dialog.cancelButton(),
  });
  dialog.show(start);

  async function preview() {
    // A copy, so that what is applied is what was previewed even if the file is saved again in between.
    const file = new Blob([(await picker.files?.[0].arrayBuffer()) ?? ""]);
    const { changes, warnings } = await upload(file, true);
    const back = button("Back", () => dialog.show(start));
    if (changes.length === 0) {
      dialog.show(
        empty("Nothing would change", "The roster already has everything in this file."),
        notes(warnings),
        back,
      );
      return;
    }
    const apply = async () => {
      await upload(file, false);
      onApplied();
    };
    dialog.ask([notes(warnings), editsTable(changes)], `Apply ${count(changes.length, "change")}`, apply, back);
  }
}

/**
 * @param {import("./api.js").Api} api
 * @param {string} person
 * @param {string} title
 * @param {() => unknown} onApplied
 */
export function openAbsenceImport(api, person, title, onApplied) {
  openImport({
    title,
    accept: ".ics",
    hint: "An iCalendar file. Each of its events becomes an absence, repeating events included.",
    upload: (file, preview) => api.importAbsences(person, file, preview),
    onApplied,
  });
}

/** @param {RosterChange["changes"]} changes */
function editsTable(changes) {
  return table("What would change", changes, [
    { title: "Name", cell: (edit) => edit.name },
    { title: "Change", cell: ({ change, kind }) => tag(LOOKS[change][0], LOOKS[change][1], `${kind} ${change}`) },
    { title: "Details", cell: (edit) => edit.details.map((line) => h("div", {}, line)) },
  ]);
}
