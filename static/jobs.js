// Lets long work in the WebAssembly module pause, so that the page keeps answering. src/job.rs is the other half.

/**
 * Promise integration. Where a browser lacks it, work runs in one go.
 * @type {{ Suspending?: new (wait: () => Promise<unknown>) => () => void, promising?: (work: () => void) => () => Promise<void> }}
 */
const { Suspending, promising } = /** @type {object} */ (WebAssembly);

/** A message, since timers are slowed in a hidden tab. @returns {Promise<unknown>} */
const nextTask = () =>
  new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resume(port1.close());
    port2.postMessage(null);
  });

export const pause = Suspending ? new Suspending(nextTask) : () => {};

/** It starts on an empty stack: a caller's return would free the paused frames. @param {{ runJobs: () => void }} wasm */
export function schedule({ runJobs }) {
  queueMicrotask(promising ? promising(runJobs) : runJobs);
}
