// deno-lint-ignore-file no-explicit-any
import { FakeTime } from "@std/testing/time";
import { replace } from "../../../_support/replace.ts";
import type { Spec, Specs } from "../compare.ts";
import type { Draw, Gen } from "../draw.ts";
import {
  anything,
  arrayOf,
  callback,
  either,
  iteratee,
  key,
  list,
  number,
  oneOf,
  primitive,
  record,
  small,
} from "../pool.ts";
import { describeError } from "../snapshot.ts";

/** Stands for a placeholder, which is a different value in each library. */
const OPEN = "__lodash_placeholder__";

/** A function that returns its arguments, and declares up to four. */
const echo: Gen = (d) =>
  d.watch(
    Object.defineProperty((...args: unknown[]) => args, "length", {
      value: d.int(5),
    }),
  );
const func = either(echo, echo, callback);
const held = either(small, small, record, oneOf(OPEN));

function outcome(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return `threw ${describeError(error)}`;
  }
}

/** Calls a returned function several times, and any function that it returns. */
function exercise(
  argument: Gen = either(small, record),
  max = 4,
): Spec["observe"] {
  return (call, d) => {
    const made = call();
    let next = made;
    return Array.from({ length: 6 }, () => {
      const args = d.list(argument, max);
      const self = d.pick([undefined, { id: 1 }]);
      const result = outcome(() => next.apply(self, args));
      next = typeof result === "function" ? result : made;
      return typeof result === "function" ? "a function" : result;
    });
  };
}

/** Runs `action` on fake time. */
function timed(
  action: (call: () => any, d: Draw, time: FakeTime) => unknown,
): Spec["observe"] {
  return (call, d) => {
    using time = new FakeTime(1e6);
    // A runtime waits at least 1 ms. FakeTime would fire a shorter wait at once, for ever.
    const start = setTimeout;
    using _floor = replace(
      globalThis,
      "setTimeout",
      (run: () => void, ms: number) =>
        start(run, ms > 0 ? Math.max(ms, 1) : ms),
    );
    return action(call, d, time);
  };
}

/** Logs when it runs, as well as on what. */
const stamped: Gen = (d) =>
  d.watch((value) => {
    d.log.push(`at ${Date.now()}`);
    return value;
  });
const wait = oneOf(0, 10, 30, 30, 32, "20", undefined);
const settings: Gen = (d) =>
  Object.fromEntries(d.list(() =>
    d.pick([
      ["leading", d.pick([true, true, false, undefined, 1])],
      ["trailing", d.pick([true, false, undefined])],
      ["maxWait", d.pick([0, 20, 45, 64, "50", undefined])],
    ]), 4));

// lodash keeps the `clearTimeout` that it found on loading, which cannot clear a
// fake timer. What depends on that is compared in function/debounce_test.ts.
const paced: Spec = {
  args: [stamped, wait, settings],
  observe: timed((call, d, time) => {
    const made = call();
    const results = Array.from({ length: 12 }, (_, i) => {
      time.tick(d.pick([1, 3, 7, 13, 29, 70]));
      return d.int(8) ? made.call({ id: i }, i) : made.flush();
    });
    time.tick(200);
    return results;
  }),
  tooBig: ([, ms]) => ms === Infinity,
};

const later = timed((call, _, time) => {
  call();
  time.tick(100);
});

const cached: Spec["observe"] = (call, d) => {
  const made = call();
  const keys = d.list(either(primitive, oneOf("__proto__", "constructor")), 10);
  return [
    keys.map((value) => outcome(() => made.call({ id: 1 }, value, d.int(2)))),
    made.cache.size,
    keys.map((value) => [made.cache.get(value), made.cache.delete(value)]),
  ];
};

const observe = exercise();

const curried: Spec["observe"] = (call, d, args) =>
  exercise(either(small, small, oneOf("_")), 2)!(
    () => Object.assign(call(), { placeholder: "_" }),
    d,
    args,
  );

export const specs: Specs = {
  after: { args: [number, func], observe },
  ary: { args: [func, number], observe },
  before: { args: [number, func], observe },
  bind: { args: [func, record, held, held, held], observe },
  bindKey: {
    args: [
      (d) => ({ a: func(d), b: func(d) }),
      either(oneOf("a", "b"), key),
      held,
      held,
    ],
    observe,
  },
  curry: { args: [echo, either(small, oneOf(undefined))], observe: curried },
  curryRight: {
    args: [echo, either(small, oneOf(undefined))],
    observe: curried,
  },
  debounce: paced,
  defer: { args: [stamped, anything, anything], observe: later },
  delay: { args: [stamped, wait, anything], observe: later },
  flip: { args: [func], observe },
  memoize: {
    args: [func, either(callback, oneOf(undefined, null))],
    observe: cached,
  },
  negate: { args: [callback], observe },
  now: { args: [], observe: timed((call) => call()) },
  once: { args: [func], observe },
  overArgs: {
    args: [func, either(iteratee, arrayOf(iteratee, 3)), iteratee],
    observe,
  },
  partial: { args: [func, held, held, held], observe },
  partialRight: { args: [func, held, held, held], observe },
  rearg: { args: [func, either(small, arrayOf(small, 4)), small], observe },
  rest: {
    args: [func, small],
    observe,
    tooBig: ([, start]) => start === Infinity,
  },
  spread: { args: [func, small], observe: exercise(either(list, primitive)) },
  throttle: paced,
  unary: { args: [func], observe },
  wrap: { args: [anything, func], observe },
};
