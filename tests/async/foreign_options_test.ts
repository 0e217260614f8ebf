// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import { spy } from "@std/testing/mock";
import * as lib from "@scope/toolkit/async";
import { replace } from "../_support/replace.ts";

/** Each call, a foreign option that it may be given, and ours for the same. */
const CASES: [
  caller: string,
  call: (options: any) => unknown,
  ours: Record<string, string>,
][] = [
  ["retry", (options) => lib.retry(Date, options), {
    times: "retries",
    attempts: "retries",
    maxAttempts: "retries",
    maxRetries: "retries",
    retryIf: "shouldRetry",
    onFailedAttempt: "onRetry",
  }],
  ["poll", (options) => lib.poll(Date, 1, options).stop(), {
    retries: "maxRetries",
  }],
  ["TaskQueue", (options) => new lib.TaskQueue(options), {
    autoStart: "pause()",
    intervalCap: "RateLimiter",
  }],
  ["TaskQueue", (options) => new lib.TaskQueue().add(Date, options), {
    timeout: "withTimeout",
  }],
  ["acquire", (options) => new lib.Mutex().acquire(options), {
    timeout: "signal",
  }],
  ["run", (options) => new lib.Semaphore(1).run(Date, options), {
    timeout: "signal",
  }],
  ["parallel", (options) => lib.parallel([], options), {
    limit: "concurrency",
  }],
  ["reduceAsync", (options) => lib.reduceAsync([], String, "", options), {
    settle: "mapAsync",
  }],
];
for (const name of ["mapAsync", "batch"]) {
  const call = (options: object) => (lib as any)[name]([], String, options);
  CASES.push([name, call, { limit: "concurrency" }]);
}
for (
  const name of [
    "filterAsync",
    "flatMapAsync",
    "forEachAsync",
    "mapKeysAsync",
    "mapStream",
    "mapValuesAsync",
  ]
) {
  const call = (options: object) => (lib as any)[name]([], String, options);
  CASES.push([name, call, { limit: "concurrency", settle: "mapAsync" }]);
}

async function warningsOf(body: () => unknown): Promise<unknown[]> {
  const warn = spy();
  using _warn = replace(console, "warn", warn);
  await body();
  return warn.calls.flatMap((call) => call.args);
}

Deno.test("there is no warning where our own option is given too, or the option is ours", async () => {
  assertEquals(
    await warningsOf(async () => {
      await lib.mapAsync([], String, { limit: 4, concurrency: 4 } as object);
      await lib.mapAsync(
        [],
        String,
        { limit: undefined, settle: true } as object,
      );
      await lib.retry(Date, { times: 2, retries: 1, timeout: 1 } as object);
    }),
    [],
  );
});

for (const [caller, call, ours] of CASES) {
  for (const [theirs, advice] of Object.entries(ours)) {
    Deno.test(`${caller} warns once that it ignores ${theirs}`, async () => {
      const warnings = await warningsOf(async () => {
        await call({ [theirs]: 1 });
        await call({ [theirs]: 1 });
      });
      assertEquals(warnings, [
        `${caller} ignores the option "${theirs}". Use "${advice}".`,
      ]);
    });
  }
}
