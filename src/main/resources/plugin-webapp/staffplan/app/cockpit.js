import { h } from "./core/dom.js";
import { extension } from "./core/extension.js";

export default [
  {
    id: "staffplan-navigation",
    pluginPoint: "cockpit.navigation",
    priority: 0,
    // Cockpit highlights the link while the address holds this path.
    properties: { path: "#/staffing" },
    render: (/** @type {HTMLElement} */ container) => container.append(h("a", { href: "#/staffing" }, "Staffing")),
  },
  extension(
    { id: "staffplan-page", pluginPoint: "cockpit.route", properties: { path: "/staffing" } },
    () => import("./cockpit/page.js"),
  ),
  extension({ id: "staffplan-tile", pluginPoint: "cockpit.dashboard", priority: 1 }, () => import("./cockpit/tile.js")),
  extension(
    {
      id: "staffplan-tab",
      pluginPoint: "cockpit.processInstance.runtime.tab",
      priority: 0,
      properties: { label: "Staffing" },
    },
    () => import("./cockpit/instance-tab.js"),
  ),
  extension(
    { id: "staffplan-diagram", pluginPoint: "cockpit.processInstance.diagram.plugin" },
    () => import("./cockpit/diagram.js"),
  ),
];
