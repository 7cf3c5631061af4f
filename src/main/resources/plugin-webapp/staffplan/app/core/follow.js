/** @import { Api } from "./api.js" */

const POLL_MILLIS = 2000;

/**
 * Calls back whenever the plan has a version other than the one shown, until the signal fires. A hidden tab asks nothing.
 *
 * @param {Api} api
 * @param {AbortSignal} signal
 * @param {object} follower
 * @param {number} follower.version the one shown now
 * @param {() => Promise<number>} follower.onVersion shows the newest plan, and returns its version
 * @param {(error: unknown) => void} [follower.onCheck] after each check, with null if it succeeded
 */
export async function followVersions(api, signal, { version, onVersion, onCheck }) {
  let shown = version;
  for (await pause(); !signal.aborted; await pause()) {
    if (document.hidden) {
      continue;
    }
    try {
      const [newest] = await api.versions(0, 1);
      if (newest && newest.version !== shown && !signal.aborted) {
        shown = await onVersion();
      }
      onCheck?.(null);
    } catch (error) {
      onCheck?.(error);
    }
  }
}

function pause() {
  return new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
}
