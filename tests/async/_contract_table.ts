// Every export of the async entry point, and the ways in which it waits.
// contract_test.ts holds each way to the rules that bear on it.
import * as lib from "@scope/toolkit/async";
import { toArray } from "./_helpers.ts";

type Signal = AbortSignal | undefined;
export type Job = (signal?: AbortSignal) => unknown;
type Call = (job: Job, signal?: Signal) => Promise<unknown>;

export interface Ways {
  /** Runs one job, and settles as it does. */
  runs?: Call;
  /** Whether `runs` gives its job a signal. */
  givesSignal?: boolean;
  /** Makes a line that serves one job at a time, bound to `signal`. */
  line?: (signal?: Signal) => (job: Job) => Promise<unknown>;
  /** Waits for `ms` of timer time, and no longer. */
  times?: Record<string, (ms: number, signal?: Signal) => Promise<unknown>>;
  /** Waits for something other than a job or time, until `release`. */
  blocks?: Record<
    string,
    (signal?: Signal) => { promise: Promise<unknown>; release(): void }
  >;
  /** Runs a job for each number of a source, `width` at a time. */
  fansOut?: {
    width: number;
    settles?: boolean;
    /** Whether it takes an object, and so has no iterator to close. */
    isKeyed?: boolean;
    run(
      source: Iterable<number>,
      job: (n: number, signal: AbortSignal) => unknown,
      options: { settle?: boolean; signal?: Signal },
    ): Promise<unknown>;
  };
}

/** The exports that never wait. */
export const NEVER_WAITS = [
  "AbortError",
  "backoff",
  "CircuitOpenError",
  "deferred",
  "polyfillScheduler",
  "QueueFullError",
  "TimeoutError",
];

const call = (job: Job) => job();
const hang = () => new Promise(() => {});
const fail = () => Promise.reject(new Error("Attempt failed"));

/** Takes the `TimeoutError` that ends a wait as its success. */
const untilTimeout = (promise: Promise<unknown>) =>
  promise.catch((error) => {
    if (!(error instanceof lib.TimeoutError)) throw error;
  });

/** Maps a source lazily, and passes on a request to close. */
function lazyMap<R>(source: Iterable<number>, fn: (n: number) => R) {
  const isAsync = Symbol.asyncIterator in source;
  const key = isAsync ? Symbol.asyncIterator : Symbol.iterator;
  const inner: Iterator<number> = Reflect.get(source, key).call(source);
  const map = (step: IteratorResult<number>) =>
    step.done ? step : { value: fn(step.value) };
  const next = () =>
    isAsync ? Promise.resolve(inner.next()).then(map) : map(inner.next());
  const iterator = { next, return: () => inner.return?.() };
  return { [key]: () => iterator } as unknown as Iterable<R>;
}

function fanOut(fansOut: NonNullable<Ways["fansOut"]>): Ways {
  return {
    fansOut,
    givesSignal: true,
    runs: (job, signal) => fansOut.run([0], (_, s) => job(s), { signal }),
  };
}

function mapper(
  fn: (
    source: Iterable<number>,
    job: lib.AsyncMapper<number, unknown>,
    options: lib.MapAsyncOptions,
  ) => Promise<unknown>,
  settles = false,
): Ways {
  return fanOut({
    width: 2,
    settles,
    run: (source, job, options) =>
      fn(source, (n, _, s) => job(n, s), { ...options, concurrency: 2 }),
  });
}

function keyed(
  fn: (
    object: number[],
    job: lib.AsyncPropertyMapper<Record<number, number>, string>,
    options: lib.ConcurrencyOptions,
  ) => Promise<unknown>,
): Ways {
  return fanOut({
    width: 2,
    isKeyed: true,
    run: (source, job, { signal }) =>
      fn([...source], async (n, _key, _object, s) => `${await job(n, s)}`, {
        signal,
        concurrency: 2,
      }),
  });
}

function liner(line: NonNullable<Ways["line"]>, givesSignal = false): Ways {
  return { line, givesSignal, runs: (job, signal) => line(signal)(job) };
}

function lock(make: () => lib.Semaphore): Ways {
  return {
    ...liner((signal) => {
      const semaphore = make();
      return (job) => semaphore.run(job, { signal });
    }, true),
    blocks: {
      acquire(signal) {
        const semaphore = make();
        const { release } = semaphore.tryAcquire()!;
        return { promise: semaphore.acquire({ signal }), release };
      },
    },
  };
}

export const WAITS: Record<string, Ways> = {
  allKeyed: {
    blocks: {
      value(signal) {
        const { promise, resolve: release } = lib.deferred();
        return { promise: lib.allKeyed({ promise }, { signal }), release };
      },
    },
  },
  batch: {
    ...mapper(lib.batch, true),
    times: {
      delay: (delay, signal) =>
        lib.batch([1, 2], String, { size: 1, delay, signal }),
    },
  },
  Channel: {
    blocks: {
      send(signal) {
        const channel = new lib.Channel<number>();
        const promise = channel.send(1, { signal });
        return { promise, release: () => channel.receive() };
      },
      receive(signal) {
        const channel = new lib.Channel<number>();
        const promise = channel.receive({ signal });
        return { promise, release: () => channel.send(1) };
      },
    },
  },
  circuitBreaker: {
    runs: (job, signal) => lib.circuitBreaker(call, { signal })(job),
  },
  composeMiddleware: {
    givesSignal: true,
    runs: (job, signal) =>
      lib.composeMiddleware([
        { name: "outer", fn: ({ next }) => next() },
        { name: "inner", fn: (context) => job(context.signal) },
      ], { signal })(),
  },
  debounceAsync: {
    runs: (job, signal) => lib.debounceAsync(call, 1, { signal })(job),
    times: { ms: (ms, signal) => lib.debounceAsync(Date, ms, { signal })() },
  },
  delay: { times: { ms: (ms, signal) => lib.delay(ms, { signal }) } },
  filterAsync: mapper(lib.filterAsync),
  flatMapAsync: mapper(lib.flatMapAsync),
  flowAsync: {
    runs: (job, signal) => lib.flowAsync(call, String, { signal })(job),
  },
  forEachAsync: mapper(lib.forEachAsync),
  limitAsync: liner((signal) => lib.limitAsync(call, 1, { signal })),
  mapAsync: mapper(lib.mapAsync, true),
  mapKeysAsync: keyed(lib.mapKeysAsync),
  mapStream: mapper((...args) => toArray(lib.mapStream(...args))),
  mapValuesAsync: keyed(lib.mapValuesAsync),
  Mutex: lock(() => new lib.Mutex()),
  parallel: fanOut({
    width: 2,
    settles: true,
    run: (source, job, options) =>
      lib.parallel(lazyMap(source, (n) => (s: AbortSignal) => job(n, s)), {
        ...options,
        concurrency: 2,
      }),
  }),
  poll: {
    givesSignal: true,
    runs: (job, signal) =>
      lib.poll(job, 1, { maxCalls: 1, maxRetries: 0, signal }).done,
    times: {
      ms: (ms, signal) => lib.poll(Date, ms, { maxCalls: 2, signal }).done,
    },
  },
  pool: liner((signal) => {
    const run = lib.pool(1);
    return (job) => run(job, { signal });
  }, true),
  queueByKey: liner((signal) => lib.queueByKey(call, () => "key", { signal })),
  rateLimit: {
    ...liner((signal) =>
      lib.rateLimit(call, { maxCalls: 1, perInterval: 1, signal })
    ),
    times: {
      perInterval(perInterval, signal) {
        const fn = lib.rateLimit(Date, { maxCalls: 1, perInterval, signal });
        return Promise.all([fn(), fn()]);
      },
    },
  },
  RateLimiter: {
    ...liner((signal) => {
      const limiter = new lib.RateLimiter({ maxCalls: 1, perInterval: 1 });
      return (job) => limiter.run(job, { signal });
    }, true),
    times: {
      perInterval(perInterval, signal) {
        const limiter = new lib.RateLimiter({ maxCalls: 1, perInterval });
        const acquire = () => limiter.acquire({ signal });
        return Promise.all([acquire(), acquire()]);
      },
    },
  },
  reduceAsync: fanOut({
    width: 1,
    run: (source, job, { signal }) =>
      lib.reduceAsync<number, unknown>(
        source,
        (_total, n, _index, _source, s) => job(n, s),
        0,
        { signal },
      ),
  }),
  retry: {
    givesSignal: true,
    runs: (job, signal) =>
      lib.retry((context) => job(context.signal), {
        retries: 0,
        timeout: 1e6,
        signal,
      }),
    times: {
      delay: (delay, signal) =>
        lib.retry(({ attempt }) => attempt || fail(), { delay, signal }),
      timeout: (timeout, signal) =>
        untilTimeout(lib.retry(hang, { retries: 0, timeout, signal })),
    },
  },
  Scheduler: {
    ...liner((signal) => {
      const scheduler = new lib.Scheduler();
      return (job) => scheduler.postTask(job, { signal });
    }, true),
    times: {
      delay: (delay, signal) =>
        new lib.Scheduler().postTask(Date, { delay, signal }),
    },
  },
  Semaphore: lock(() => new lib.Semaphore(1)),
  series: {
    ...fanOut({
      width: 1,
      settles: true,
      run: (source, job, options) =>
        lib.series(
          lazyMap(source, (n) => (s: AbortSignal) => job(n, s)),
          options,
        ),
    }),
    times: {
      delay: (delay, signal) => lib.series([Date, Date], { delay, signal }),
    },
  },
  TaskQueue: {
    ...liner((signal) => {
      const queue = new lib.TaskQueue({ concurrency: 1 });
      return (job) => queue.add(job, { signal });
    }, true),
    blocks: {
      onIdle(signal) {
        const queue = new lib.TaskQueue();
        const { promise, resolve: release } = lib.deferred();
        queue.add(() => promise);
        return { promise: queue.onIdle({ signal }), release };
      },
    },
  },
  timeout: {
    times: { ms: (ms, signal) => untilTimeout(lib.timeout(ms, { signal })) },
  },
  waitFor: {
    givesSignal: true,
    runs: (job, signal) =>
      lib.waitFor(async (s) => [await job(s)], { timeout: 1e6, signal }),
    times: {
      interval(interval, signal) {
        let checks = 0;
        return lib.waitFor(() => checks++, { interval, signal });
      },
      timeout: (timeout, signal) =>
        untilTimeout(lib.waitFor(hang, { timeout, signal })),
    },
  },
  withCancel: {
    givesSignal: true,
    runs: (job, signal) => lib.withCancel(job, { signal }).promise,
  },
  withMinDelay: {
    givesSignal: true,
    runs: (job, signal) => lib.withMinDelay(job, 2, { signal }),
    times: { ms: (ms, signal) => lib.withMinDelay(Date, ms, { signal }) },
  },
  withSignal: { givesSignal: true, runs: lib.withSignal },
  withTimeout: {
    givesSignal: true,
    runs: (job, signal) => lib.withTimeout(job, 1e6, { signal }),
    times: {
      ms: (ms, signal) => untilTimeout(lib.withTimeout(hang, ms, { signal })),
    },
  },
};
