import { fill, h } from "../core/dom.js";
import { form, select } from "../core/forms.js";
import { empty, eventually, failure } from "../core/states.js";
import { formatMoment } from "../core/time.js";
import { openSession } from "../plan/session.js";

/** @import { Session } from "../plan/session.js" */

/** @typedef {(session: Session, parameters: URLSearchParams) => HTMLElement} View */
/** @typedef {{id: string, title: string, load: () => Promise<{view: View}>, isForPlanners?: boolean}} Tab */

/** @type {Tab[]} */
const TABS = [
  { id: "plan", title: "Plan", load: () => import("./plan-view.js") },
  { id: "people", title: "People", load: () => import("./people-view.js") },
  { id: "forecast", title: "Forecast", load: () => import("./forecast-view.js") },
  { id: "what-if", title: "What if", load: () => import("./what-if-view.js"), isForPlanners: true },
  { id: "insights", title: "Insights", load: () => import("./insights-view.js"), isForPlanners: true },
  { id: "versions", title: "Versions", load: () => import("./versions-view.js") },
];

/** Cockpit draws the page anew when the address changes, which would drop the focus from the tabs. */
let wasTabFollowed = false;

/** @type {import("../core/extension.js").Mount} */
export function mount(/** @type {HTMLElement} */ container, { api: host }, signal) {
  const parameters = new URLSearchParams(location.hash.split("?")[1]);
  const tab = TABS.find(({ id }) => id === parameters.get("view")) ?? TABS[0];
  const page = eventually("the plan", async () => {
    const [session, { view }] = await Promise.all([openSession(host, signal, parameters.get("tenant")), tab.load()]);
    const content = isOpenTo(tab, session)
      ? view(session, parameters)
      : empty("This is for planners", "Ask an administrator to make you one.");
    return [header(session, tab), connectionAlert(session), content];
  });
  page.className = "sp sp-page";
  fill(container, page);
}

/**
 * @param {Tab} tab
 * @param {Session} session
 */
function isOpenTo(tab, session) {
  return session.caller.planner || !tab.isForPlanners;
}

/**
 * @param {Session} session
 * @param {Tab} current
 */
function header(session, current) {
  const links = TABS.filter((tab) => isOpenTo(tab, session)).map((tab) => {
    const onkeydown = (/** @type {KeyboardEvent} */ event) =>
      (wasTabFollowed = event.key === "Enter" && tab !== current);
    const link = h(
      "a",
      { href: session.link({ view: tab.id }), "aria-current": tab === current && "page", onkeydown },
      tab.title,
    );
    if (tab === current && wasTabFollowed) {
      wasTabFollowed = false;
      requestAnimationFrame(() => link.focus());
    }
    return link;
  });
  return h(
    "header",
    { class: "sp-header" },
    h("h1", {}, "Staffing"),
    h("nav", { "aria-label": "Staffing" }, links),
    versionStatus(session),
    session.caller.tenants.length > 0 && tenantChoice(session, current),
  );
}

/** @param {Session} session */
function versionStatus(session) {
  const status = h("span", { class: "sp-version", role: "status" });
  session.watch(() => {
    const { version, createdAt, cause } = session.board.plan;
    status.textContent = status.title = createdAt ? `Version ${version}, ${formatMoment(createdAt)}: ${cause}` : "";
  });
  const replan = async () => {
    await session.api.replan();
    status.textContent = "Re-planning in the background. A better plan will show here by itself.";
  };
  return [status, session.caller.planner && form({ submit: "Re-plan", onSubmit: replan, secondary: true })];
}

/**
 * @param {Session} session
 * @param {Tab} tab
 */
function tenantChoice(session, tab) {
  const options = [{ id: "", name: "No tenant" }, ...session.caller.tenants.map((id) => ({ id, name: id }))];
  const choice = select(options, session.api.tenant ?? "", { "aria-label": "Tenant" });
  choice.addEventListener("change", () => (location.hash = session.link({ tenant: choice.value, view: tab.id })));
  return choice;
}

/** @param {Session} session */
function connectionAlert(session) {
  const alert = h("div");
  let shown = "null";
  session.onCheck((error) => {
    if (String(error) !== shown) {
      shown = String(error);
      fill(
        alert,
        error ? [failure(error), h("p", { class: "sp-muted" }, "What is shown below may be out of date.")] : null,
      );
    }
  });
  return alert;
}
