/** Work that yields wherever it may be paused. */
export type Work<Result> = Generator<void, Result, void>;

/** Leaves room under the 50 ms of a long task for a garbage collection or a slow device. */
const SLICE_MS = 12;

/** Gives the result directly if one slice is enough, and else a promise that an abort rejects. */
export function inSlices<Result>(
  work: Work<Result>,
  signal: AbortSignal,
): Result | Promise<Result> {
  const runSlice = () => {
    const deadline = performance.now() + SLICE_MS;
    let step = work.next();
    while (!step.done && performance.now() < deadline) step = work.next();
    return step;
  };
  const first = runSlice();
  if (first.done) return first.value;

  return (async () => {
    for (;;) {
      await nextTask();
      if (signal.aborted) throw signal.reason;
      const step = runSlice();
      if (step.done) return step.value;
    }
  })();
}

interface Platform {
  Zone?: unknown;
  scheduler?: { postTask?(task: () => void): unknown };
  setImmediate?(task: () => void): unknown;
}

/**
 * A chain of timers idles for up to 4 ms at each link, so a browser's scheduler or a server's
 * `setImmediate` is better. But zone.js must be able to wait for the task, and to fake it.
 */
function nextTask(): Promise<void> {
  const { Zone, scheduler, setImmediate } = globalThis as Platform;
  return new Promise((resolve) => {
    if (!Zone && scheduler?.postTask) scheduler.postTask(resolve);
    else if (!Zone && setImmediate) setImmediate(resolve);
    else setTimeout(resolve);
  });
}
