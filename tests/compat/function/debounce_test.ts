import { assertEquals } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import lodash from "lodash";
import ours from "@scope/toolkit/compat";
import { check, fc } from "../../_support/property.ts";
import { is } from "../_exact_type.ts";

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

Deno.test("a debounced function has a result for certain only with a leading run", () => {
  using _time = new FakeTime(1000);
  const double = (n: number) => n * 2;
  const trailing = ours.debounce(double, 10);
  const leading = ours.debounce<typeof double>(double, 10, { leading: true });
  assertEquals([
    is<number | undefined>()(trailing(1)),
    is<number>()(leading(1)),
  ], [undefined, 2]);
  assertEquals(is<number>()(leading.flush()), 2);
  const both: ReturnType<typeof ours.debounce>[] = [trailing, leading];
  for (const paced of both) paced.cancel();
});
