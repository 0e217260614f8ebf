import { withProperty } from "../_support/replace.ts";
import { assertEquals, assertThrows } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import lodash from "lodash";
import ours from "@scope/toolkit/compat";
import { check, fc } from "../_support/property.ts";
import { assertSameAsLodash } from "./_same.ts";

Deno.test("debounce and throttle follow lodash through any calls, waits, flushes and cancels", () => {
  using time = new FakeTime(1000);
  // lodash reads the clock and timers that its context had when it was made.
  const libraries = [ours, lodash.runInContext()];
  check(
    fc.property(
      fc.constantFrom("debounce", "throttle"),
      fc.record({
        leading: fc.boolean(),
        trailing: fc.boolean(),
        maxWait: fc.nat(30),
      }, { requiredKeys: [] }),
      fc.array(
        fc.oneof(
          fc.nat(15),
          fc.constantFrom("call", "call", "flush", "cancel"),
        ),
        {
          size: "medium",
        },
      ),
      (name, options, steps) => {
        const [actual, expected] = libraries.map((_) => {
          const log: unknown[] = [];
          const start = time.now;
          const paced = (_[name] as typeof ours.debounce)(
            (n: number) => log.push(["ran", n, time.now - start]),
            10,
            options,
          );
          [...steps, 99].forEach((step, n) => {
            if (typeof step === "number") time.tick(step);
            else log.push(step === "call" ? paced(n) : paced[step]());
          });
          return log;
        });
        assertEquals(actual, expected);
      },
    ),
    500,
  );
});

Deno.test("wrappers of wrappers, and wrappers as constructors, behave as lodash's", () => {
  const list = (a: unknown, b: unknown, c: unknown) => [a, b, c];
  class Pair {
    constructor(readonly a: number, readonly b: number) {}
  }
  assertSameAsLodash((_) => [
    _.curry(_.curryRight(list))(1)(2)(3),
    _.curryRight(_.curry(list))(1)(2)(3),
    _.curry(_.partial(list, 1), 2)(2)(3),
    _.partialRight(_.bind(list, null, _, 2), 3)(1),
    new (_.partial(Pair, 1))(2),
    new (_.bind(Pair, null, 1))(2),
  ]);
});

Deno.test("memoize works with a cache of the program's own", () => {
  assertSameAsLodash((_) => {
    const log: unknown[] = [];
    const memoized = _.memoize((n: number) => [n]);
    memoized.cache = {
      has: (key: number) => log.push(`has ${key}`) > 2,
      get: () => "kept",
      set: () => void log.push("set"),
    };
    return [memoized(1), memoized(1), log];
  });
});

Deno.test("isNative refuses to guess under core-js", () => {
  withProperty(globalThis, "__core-js_shared__", {}, () => {
    assertThrows(() => ours.isNative(Date), Error, "Unsupported core-js use");
  });
});
