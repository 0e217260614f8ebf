// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { Temporal } from "temporal-polyfill";
import {
  maxBy,
  minBy,
  orderBy,
  rank,
  sortBy,
  sortByLocale,
  sortByOrder,
  sortedIndex,
  sortedLastIndexBy,
  takeFirstBy,
} from "@scope/toolkit/array";
import { check, fc } from "../_support/property.ts";
import { foreign } from "../_support/realm.ts";
import { isMissing, sortKey, sortKeys } from "./_sort_keys.ts";

Deno.test("sorts are stable, with missing keys last in both directions", () => {
  check(
    fc.property(sortKeys, (values) => {
      const rows = Object.freeze(values.map((value, at) => ({ value, at })));
      const expected = (sign: number) => [
        ...rows.filter((row) => !isMissing(row.value)).sort((a, b) =>
          sign * (a.value! - b.value!) || 0
        ),
        ...rows.filter((row) => isMissing(row.value)),
      ];
      assertEquals(sortBy(rows, "value"), expected(1));
      assertEquals(orderBy(rows, "value"), expected(1));
      assertEquals(orderBy(rows, ["value"], []), expected(1));
      assertEquals(orderBy(rows, "value", "desc"), expected(-1));
      assertEquals(rank(values), rows.map((row) => expected(1).indexOf(row)));
    }),
    100,
  );
});

Deno.test("sorts compute each key once", () => {
  const items = Array.from({ length: 50 }, (_, i) => `${i * 7 % 50}`);
  let calls = 0;
  const getKey = (text: string) => (calls++, text);
  sortBy(items, getKey);
  orderBy(items, [getKey, getKey], "desc");
  sortByLocale(items, getKey);
  sortByOrder(items, ["7"], getKey);
  assertEquals(calls, 250);
});

/** Holds everything that orders items to one list of keys in ascending order. */
function assertOrder(ascending: unknown[]) {
  const rows = ascending.map((key) => ({ key: key as any }));
  const positions = (list: typeof rows) => list.map((row) => rows.indexOf(row));
  const up = [...rows.keys()];
  const mixed = [...rows.slice(1).reverse(), rows[0]];
  assertEquals(positions(sortBy(mixed, "key")), up);
  assertEquals(positions(orderBy(rows, "key", "desc")), [...up].reverse());
  assertEquals(positions(takeFirstBy(mixed, 1, "key")), [0]);
  assertStrictEquals(minBy(mixed, "key"), rows[0]);
  assertStrictEquals(maxBy(rows, "key"), rows.at(-1));
  assertEquals(rank([...ascending].reverse()), [...up].reverse());
  assertEquals(ascending.map((key) => sortedIndex(ascending, key)), up);
  assertEquals(rows.map((row) => sortedLastIndexBy(rows, row, "key") - 1), up);
}

Deno.test("arrays as keys compare item by item", () => {
  assertEquals(sortBy([9, 10], (n) => [n]), [9, 10]);
  assertOrder([[], [-2], [-1], [9], [9, 0], [10]]);
  assertOrder([["a", 9], ["a", 10], ["a b", 0]]);
  assertOrder([[[9], "z"], [[10], "a"]]);
  assertOrder([[new Date(0)], [new Date(864e5)], [new Date(1e12)]]);
  assertOrder([[false, 9n], [false, 10n], [true, 0n]]);
  assertOrder([Uint8Array.of(9), Uint8Array.of(10)]);
  assertOrder([...foreign("[[9], [10]]")]);
});

Deno.test("an array as a key orders as a list of criteria does", () => {
  const pairs = fc.array(fc.tuple(sortKey, sortKey), {
    maxLength: 60,
    size: "max",
  });
  const order = fc.constantFrom("asc" as const, "desc" as const);
  check(fc.property(pairs, order, (items, order) => {
    assertEquals(
      orderBy(items, (pair) => pair, order),
      orderBy(items, [0, 1], order),
    );
  }));
});

Deno.test("a circular key is refused", () => {
  const rings = [[], []].map((ring: unknown[]) => (ring.push(ring), ring));
  assertThrows(() => sortBy(rings), TypeError, "circular");
});

Deno.test("Temporal values sort, polyfilled or native", () => {
  const native = Reflect.get(globalThis, "Temporal");
  for (const types of [Temporal, native].filter(Boolean) as any[]) {
    const texts = {
      Duration: ["PT9M", "PT10M", "PT1H"],
      Instant: ["2024-01-01T12:00+05:00", "2024-01-01T08:00Z"],
      PlainDate: ["-000001-01-01", "2024-02-01", "+010000-01-01"],
      PlainDateTime: ["2024-01-01T09:00", "2024-01-01T10:00"],
      PlainMonthDay: ["02-29", "10-01"],
      PlainTime: ["09:00", "10:00"],
      PlainYearMonth: ["2023-12", "2024-01"],
      ZonedDateTime: ["2024-01-01T12:00[Asia/Tokyo]", "2024-01-01T08:00[UTC]"],
    };
    for (const [type, list] of Object.entries(texts)) {
      assertOrder(list.map((text) => types[type].from(text)));
      assertOrder(list.map((text) => ["a", types[type].from(text)]));
    }
  }
  const day = Temporal.PlainDate.from("2024-01-01");
  assertStrictEquals(sortBy([null, day])[0], day);
  assertStrictEquals(maxBy([day.subtract({ days: 1 }), day], (d) => d), day);
});

Deno.test("a sort gives its function the item alone", () => {
  assertEquals(sortBy(["10", "9", "11"], parseInt), ["9", "10", "11"]);
});

Deno.test("sorts agree with the built-in sort on text, at any length", () => {
  const texts = fc.array(fc.string({ maxLength: 2 }), {
    maxLength: 200,
    size: "max",
  });
  check(fc.property(texts, (items) => {
    assertEquals(sortBy(items), [...items].sort());
    assertEquals(orderBy(items, (s) => s, "desc"), [...items].sort().reverse());
  }));
});
