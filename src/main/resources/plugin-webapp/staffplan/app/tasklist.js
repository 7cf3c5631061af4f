import { extension } from "./core/extension.js";

export default [
  extension(
    { id: "staffplan-my-plan", pluginPoint: "tasklist.navbar.action", priority: 400 },
    () => import("./tasklist/my-plan.js"),
  ),
  extension(
    { id: "staffplan-tab", pluginPoint: "tasklist.task.detail", priority: 0, properties: { label: "Plan" } },
    () => import("./tasklist/task-tab.js"),
  ),
];
