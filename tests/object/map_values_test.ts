import { assert, assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { mapValues } from "@scope/toolkit/object";

Deno.test("mapValues keeps the keys in its type, but not their being read-only", () => {
  const mapped = mapValues({ a: 1 } as const, String);
  assertType<IsExact<typeof mapped, { a: string }>>(true);
  assertEquals(mapped, { a: "1" });
});

Deno.test("mapValues gives a normal object, whatever its size and its keys", () => {
  for (const size of [1, 300]) {
    const entries = Array.from({ length: size }, (_, i) => [`k${i}`, {}]);
    entries.push(["__proto__", { polluted: true }]);
    const mapped = mapValues(Object.fromEntries(entries), (value) => value);
    assertEquals<unknown>(Object.entries(mapped), entries);
    assert(Object.getPrototypeOf(mapped) === Object.prototype);
  }
});
