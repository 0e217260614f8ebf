// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import lodash from "lodash";
import * as compat from "@scope/toolkit/compat";
import { check, fc } from "../../_support/property.ts";
import { withOneSort } from "../_one_sort.ts";

const _: any = compat;
const oracle: any = lodash;

Deno.test("compat sorts long lists stably, as lodash does", () => {
  const row = fc.record({
    n: fc.oneof(
      fc.integer({ min: -3, max: 3 }),
      fc.constantFrom(-0, Infinity, -Infinity, 0.5),
    ),
    text: fc.string({ maxLength: 1 }),
    mixed: fc.constantFrom(
      1,
      2,
      "1",
      "b",
      null,
      undefined,
      NaN,
      true,
      new Date(1),
    ),
  });
  const keys = fc.array(fc.constantFrom("n", "text", "mixed"), {
    minLength: 1,
    maxLength: 3,
  });
  const orders = fc.array(fc.constantFrom("asc", "desc"), { maxLength: 3 });
  check(
    fc.property(
      fc.array(row, { maxLength: 150, size: "max" }),
      keys,
      orders,
      (rows, keys, orders) => {
        const positions = (lib: any) =>
          withOneSort(() => lib.orderBy(rows, keys, orders))
            .map((item: any) => rows.indexOf(item));
        assertEquals(positions(_), positions(oracle));
      },
    ),
    100,
  );
});

Deno.test("compat coerces a key that meets a missing one, as lodash does", () => {
  const opaque = Object.create(null);
  for (const lib of [_, oracle]) {
    for (const missing of [undefined, NaN]) {
      assertThrows(() => lib.sortBy([opaque, missing]), TypeError);
      assertThrows(() => lib.sortedIndex([missing], opaque), TypeError);
    }
    assertThrows(() => lib.sortBy([null, opaque]), TypeError);
    assertThrows(() => lib.sortBy([opaque, null]), TypeError);
    assertEquals(lib.sortedIndex([null], opaque), 0);
    assertStrictEquals(lib.sortBy([Symbol(), opaque])[0], opaque);
  }
});
