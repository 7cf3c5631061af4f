/**
 * Wraps a slow job so that it never runs twice at once. Calls that arrive while it runs fold into one more run.
 *
 * @param {() => Promise<void>} job
 * @returns {() => Promise<void>} resolves once a run that began after the call has ended
 */
export function oneAtATime(job) {
  let running = Promise.resolve();
  /** @type {Promise<void> | null} */
  let waiting = null;
  const start = () => {
    waiting = null;
    return (running = job());
  };
  return () => (waiting ??= running.then(start, start));
}
