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
      await nextTask(signal);
      const step = runSlice();
      if (step.done) return step.value;
    }
  })();
}

function nextTask(signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) return reject(signal.reason);
    const abort = () => {
      clearTimeout(timer);
      reject(signal.reason);
    };
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', abort);
      resolve();
    });
    signal.addEventListener('abort', abort);
  });
}
