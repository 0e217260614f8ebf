import { assertEquals, assertThrows } from "@std/assert";
import * as core from "@scope/toolkit";
import { pipe } from "@scope/toolkit";
import * as it from "@scope/toolkit/iter";
import { check, fc } from "../_support/property.ts";
import { upTo } from "../async/_helpers.ts";

Deno.test("windowed gives the core's windows for any size and step", () => {
  const small = fc.integer({ min: 1, max: 6 });
  check(
    fc.property(
      fc.nat(14),
      small,
      small,
      fc.boolean(),
      (length, size, step, partialWindows) => {
        const items = upTo(length);
        assertEquals(
          [...it.windowed(size, step, { partialWindows })(items)],
          core.windowed(items, size, step, { partialWindows }),
        );
      },
    ),
  );
  assertThrows(
    () => it.windowed(1, 0),
    RangeError,
    "step must be a positive integer",
  );
});

Deno.test("a later step may change a window", () => {
  const lasts = pipe(
    [1, 2, 3, 4],
    it.windowed(3),
    it.map((view) => view.reverse()[0]),
  );
  assertEquals([...lasts], [3, 4]);
});
