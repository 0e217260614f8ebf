// What reads or writes text must not depend on what is on `Object.prototype`.

import { assertEquals } from "@std/assert";
import * as t from "@scope/toolkit";

/** Keys of the data below, and of the records that the readers use inside. */
// deno-fmt-ignore
const KEYS = [
  "a", "u", "tags", "userId", "children", "items", "text", "hasNames", "parent",
  "digits", "numerals", "fraction", "exponent", "week", "monthName", "weekday",
  "zone", "offset", "utc", "half", "hour", "get", "set", "value",
];

function readAndWrite(): unknown[] {
  return [
    t.deburr("ăŭ"),
    t.interpolate("{tags}", {}),
    t.toFloat("1"),
    t.toFloat("1.234", 0, { locale: "de-LU" }),
    t.formatDate("2024-03-15"),
    t.parseDuration("PT1H"),
    t.parseQueryString("a=1&tags[]=2&toString[valueOf]=3"),
    t.getQueryParams(["tags", "toString"], { url: "?toString=1" }),
    t.toQueryString({ a: [{ b: 1 }] }),
    t.classNames(["x", { y: true }]),
    t.toCamelCaseKeys({ user_id: [{ to_string: 1 }] }),
  ];
}

const EXPECTED: unknown[] = [
  "au",
  "{tags}",
  1,
  1234,
  "2024-03-15 00:00:00",
  3_600_000,
  { a: "1", tags: ["2"], toString: { valueOf: "3" } },
  { tags: undefined, toString: "1" },
  "a[0][b]=1",
  "x y",
  { userId: [{ toString: 1 }] },
];

Deno.test("text is read and written the same with keys added to Object.prototype", () => {
  let results: unknown[];
  try {
    for (const key of KEYS) Reflect.set(Object.prototype, key, ["9"]);
    results = readAndWrite();
  } finally {
    for (const key of KEYS) Reflect.deleteProperty(Object.prototype, key);
  }
  assertEquals(results, EXPECTED);
});

// Freezing cannot be undone, so this makes the members read-only, as it would.
Deno.test("text is read and written the same with Object.prototype read-only", () => {
  const setWritable = (writable: boolean) => {
    for (const key of ["toString", "valueOf", "constructor"]) {
      Object.defineProperty(Object.prototype, key, { writable });
    }
  };
  let results: unknown[];
  try {
    setWritable(false);
    results = readAndWrite();
  } finally {
    setWritable(true);
  }
  assertEquals(results, EXPECTED);
});
