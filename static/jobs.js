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

let lastFrame = 0;

/** Browsers put off drawing while tasks keep coming, so now and then a frame is waited for. @returns {Promise<unknown>} */
async function rest() {
  if (!document.hidden && performance.now() - lastFrame > 50) {
    // An iframe that is out of view gets none.
    await new Promise((drawn) => (requestAnimationFrame(drawn), setTimeout(drawn, 20)));
    lastFrame = performance.now();
  }
  return nextTask();
}

export const pause = Suspending ? new Suspending(rest) : () => {};

/** It starts on an empty stack: a caller's return would free the paused frames. @param {{ runJobs: () => void }} wasm */
export function schedule({ runJobs }) {
  queueMicrotask(promising ? promising(runJobs) : runJobs);
}
