import { assertEquals, assertThrows } from "@std/assert";
import * as core from "@scope/toolkit";
import { pipe } from "@scope/toolkit";
import * as it from "@scope/toolkit/iter";
import { check, fc } from "../_support/property.ts";
import { counter, upTo } from "../async/_helpers.ts";

Deno.test("take and drop read any count as the core does", () => {
  const count = fc.oneof(
    fc.integer({ min: -9, max: 9 }),
    fc.constantFrom(0.5, -0.5, 2.5, -2.5, Infinity, -Infinity),
  );
  check(fc.property(fc.nat(8), count, (length, count) => {
    const items = upTo(length);
    assertEquals([...it.take(count)(items)], core.take(items, count));
    assertEquals([...it.drop(count)(items)], core.drop(items, count));
  }));
  assertEquals([...it.take()([1, 2])], [1, 2]);
  assertThrows(() => it.take(NaN), RangeError, "count must be a number");
});

Deno.test("take never reads the item after its last", async () => {
  for (const isAsync of [false, true]) {
    for (const count of [0, 1, 3]) {
      const { source, log } = counter(Infinity, isAsync);
      assertEquals(
        await pipe(source, it.take(count), it.toArray()),
        upTo(count),
      );
      assertEquals(log, { pulled: count, closed: 1 });
    }
  }
});

Deno.test("take closes its source before a later step goes on", async () => {
  for (const isAsync of [false, true]) {
    const { source, log } = counter(Infinity, isAsync);
    const closed = pipe(
      source,
      it.take(1),
      it.concat([1]),
      it.map(() => log.closed),
    );
    assertEquals(await pipe(closed, it.toArray()), [0, 1]);
  }
});
