// Fits all labels and clamps in step, so that the number of layouts does not grow with theirs, and notices when to fit them again.

/** Work that reads the layout and writes to the page by turns, and yields between the two. */
export type Turns<Result = void> = Generator<undefined, Result, undefined>;

export interface Job {
  /** May change between `stop` and `start`. */
  watched: readonly Element[];
  /** Starts in a turn to write. Changes nothing, if nothing has changed. */
  fit(): Turns;
  /** The call that tells the page of a new result, if one is due. */
  takeNews(): (() => void) | undefined;
}

const jobs = /* @__PURE__ */ new Map<Element, Job>();
const queued = /* @__PURE__ */ new Set<Job>();
const unwatched = /* @__PURE__ */ new Set<Element>();
let observer: ResizeObserver | undefined;

/** One label's callback must not stop the others. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    // A simulated DOM has no `reportError`.
    queueMicrotask(() => {
      throw error;
    });
  }
}

/** A size that changes while observers are being called is a "ResizeObserver loop" error, unless nobody is watching. */
export function watchFromNextFrame(elements: Iterable<Element>): void {
  // A simulated DOM may have none, and has no layout to watch either.
  if (typeof ResizeObserver !== "function") return;
  for (const element of elements) {
    if (!unwatched.size) requestAnimationFrame(watch);
    unwatched.add(element);
    observer?.unobserve(element);
  }
}

function watch(): void {
  observer ??= new ResizeObserver(noticeResize);
  for (const element of unwatched) observer.observe(element);
  unwatched.clear();
}

function noticeResize(entries: ResizeObserverEntry[]): void {
  for (const { target } of entries) {
    const job = jobs.get(target);
    if (job) queued.add(job);
  }
  // A callback may have changed any label's room.
  if (flush()) watchFromNextFrame(jobs.keys());
}

/** Gives the jobs whose `onFit` was called. */
function fitTogether(batch: Job[]): Job[] {
  let running = batch.map((job) => job.fit());
  while (running.length) running = running.filter((turns) => attempt(() => !turns.next().done));
  return batch.filter((job) => {
    const tell = job.takeNews();
    if (tell) attempt(tell);
    return tell;
  });
}

/** Gives whether any callback was called. */
function flush(): boolean {
  const batch = [...queued];
  queued.clear();
  const told = fitTogether(batch);
  // A callback often takes some of its own label's room, as by showing a button beside it.
  fitTogether(told);
  return told.length > 0;
}

export function enqueue(job: Job): void {
  if (!queued.size) queueMicrotask(flush);
  queued.add(job);
}

export function start(job: Job): void {
  for (const element of job.watched) jobs.set(element, job);
  watchFromNextFrame(job.watched);
}

export function stop(job: Job): void {
  queued.delete(job);
  for (const element of job.watched) {
    // A clamp inside a clamp takes over the watching of its own element.
    if (jobs.get(element) !== job) continue;
    jobs.delete(element);
    unwatched.delete(element);
    observer?.unobserve(element);
  }
}
