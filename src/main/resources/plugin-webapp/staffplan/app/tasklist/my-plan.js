import { absenceFields, coming, formatAbsence } from "../core/absences.js";
import { Dialog } from "../core/dialog.js";
import { fill, h, icon } from "../core/dom.js";
import { followVersions } from "../core/follow.js";
import { button, linkButton } from "../core/forms.js";
import { openAbsenceImport } from "../core/import-dialog.js";
import { empty, refreshing } from "../core/states.js";
import { card, muted, table } from "../core/table.js";
import { tag, traitTags } from "../core/tags.js";
import { formatMoment, formatWork, toDateInput } from "../core/time.js";
import { memberships } from "./me.js";
import { remainingField } from "./progress.js";

/** @import { Absence, Row } from "../core/types.js" */
/** @import { Membership } from "./me.js" */

/** @type {import("../core/extension.js").Mount} */
export function mount(/** @type {HTMLElement} */ container, { api: host }) {
  const onclick = (/** @type {Event} */ event) => {
    event.preventDefault();
    const dialog = new Dialog("My plan", { isWide: true });
    dialog.load(
      "your plan",
      () => memberships(host),
      (found) =>
        dialog.show(
          found.length > 0
            ? found.map((me) => agendaOf(me, dialog.closed))
            : empty("You are not on the roster", "Ask a planner to add you, on the Staffing page in Cockpit."),
        ),
    );
  };
  fill(container, h("a", { href: "", role: "button", class: "sp-my-plan", onclick }, icon("calendar"), " My plan"));
}

/**
 * @param {Membership} me
 * @param {AbortSignal} signal
 */
function agendaOf(me, signal) {
  const { api, staffId } = me;
  let version = -1;
  const content = refreshing("your tasks", async () => {
    const agenda = await api.agenda(staffId);
    version = agenda.version;
    const download = h(
      "a",
      { class: "btn btn-default btn-sm sp-push", href: api.agendaCalendarUrl(staffId), download: "my-plan.ics" },
      icon("download-alt"),
      "Download as iCalendar",
    );
    return [
      card(
        api.tenant ? `Coming tasks in ${api.tenant}` : "Coming tasks",
        download,
        agenda.tasks.length > 0
          ? tasksTable(me, agenda.tasks)
          : empty("Nothing is planned for you", "New tasks appear here as soon as a project needs you."),
      ),
      absencesCard(me, agenda.absences, content.refresh),
    ];
  });
  const onVersion = () => content.refresh().then(() => version);
  onVersion().then(() => followVersions(api, signal, { version, onVersion }));
  return content.element;
}

/**
 * @param {Membership} me
 * @param {Row[]} tasks
 */
function tasksTable({ api }, tasks) {
  /** @type {(task: Row, taskId: string) => void} */
  const report = (task, taskId) => {
    const remaining = remainingField(task.work);
    new Dialog(`Report on “${task.name}”`).ask(remaining.element, "Report", () =>
      api.reportProgress(taskId, remaining.read()),
    );
  };
  const name = (/** @type {Row} */ task) =>
    task.taskId ? h("a", { href: `#/?task=${encodeURIComponent(task.taskId)}` }, task.name) : task.name;
  return table("My tasks", tasks, [
    { title: "Task", cell: (task) => [h("div", {}, name(task)), muted(task.projectName)] },
    {
      title: "State",
      cell: (task) => [
        task.taskId ? tag("good", null, "open") : tag("plain", null, "not open yet"),
        ...traitTags(task),
      ],
    },
    { title: "Start", class: "sp-tight", cell: (task) => formatMoment(task.start) },
    { title: "End", class: "sp-tight", cell: (task) => formatMoment(task.end) },
    { title: "Work left", class: "sp-tight", cell: (task) => formatWork(task.work) },
    {
      title: "Progress",
      class: "sp-tight",
      cell: (task) =>
        task.taskId &&
        linkButton("Report", () => report(task, task.taskId ?? ""), { "aria-label": `Report on ${task.name}` }),
    },
  ]);
}

/**
 * @param {Membership} me
 * @param {Absence[]} absences
 * @param {() => unknown} onSaved
 */
function absencesCard({ api, staffId, now }, absences, onSaved) {
  const add = () => {
    const absence = absenceFields();
    new Dialog("Report an absence").ask(absence.element, "Report", () =>
      api.addAbsence(staffId, absence.read()).then(onSaved),
    );
  };
  const withdraw = (/** @type {Absence} */ absence) =>
    new Dialog("Withdraw an absence").ask(
      h("p", {}, `Work may then be planned for you on ${formatAbsence(absence)}.`),
      "Withdraw",
      () => api.removeAbsence(staffId, absence).then(onSaved),
    );
  const shown = coming(absences, toDateInput(now));
  return card(
    "My absences",
    h(
      "div",
      { class: "sp-actions sp-push" },
      button("Report an absence", add),
      button("Import from iCalendar", () => openAbsenceImport(api, staffId, "Import my absences", onSaved)),
    ),
    shown.length > 0
      ? table("My absences", shown, [
          { title: "When", cell: formatAbsence },
          { title: "Change", class: "sp-tight", cell: (absence) => linkButton("Withdraw", () => withdraw(absence)) },
        ])
      : h("p", { class: "sp-muted sp-note" }, "None are coming."),
  );
}
