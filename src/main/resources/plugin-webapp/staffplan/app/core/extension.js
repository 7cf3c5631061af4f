/** @typedef {{api: import("./http.js").Host, processInstanceId: string, taskId: string}} HostData */

/**
 * Draws into what the web app hands over: an element, or the diagram's viewer. The signal fires when that is removed.
 *
 * @typedef {(target: any, data: HostData, signal: AbortSignal) => void | Promise<void>} Mount
 */

/**
 * Describes one extension to the web app. Its code loads only once it is shown: a module that fails to load at
 * start-up would take the whole web app down, and pages without a plan should not pay for one.
 *
 * @param {{id: string, pluginPoint: string, priority?: number, properties?: object}} description
 * @param {() => Promise<{mount: Mount}>} load
 */
export function extension(description, load) {
  /** @type {AbortController[]} The web app may show a new copy before it removes the old one. */
  const shown = [];
  return {
    ...description,
    /** @type {(target: unknown, data: HostData) => Promise<void>} */
    async render(target, data) {
      const lifetime = new AbortController();
      shown.push(lifetime);
      try {
        const { mount } = await load();
        if (!lifetime.signal.aborted) {
          await mount(target, data, lifetime.signal);
        }
      } catch (error) {
        console.error(error);
        if (target instanceof HTMLElement) {
          target.textContent = "Staffplan could not be loaded. Reload the page.";
        }
      }
    },
    unmount() {
      shown.shift()?.abort();
    },
  };
}
