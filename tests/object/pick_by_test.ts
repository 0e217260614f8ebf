import { assertEquals } from "@std/assert";
import { pickBy } from "@scope/toolkit/object";

Deno.test("pickBy gives a normal object, whatever its size and its keys", () => {
  for (const size of [1, 300]) {
    const entries = Array.from({ length: size }, (_, i) => [`k${i}`, {}]);
    entries.push(["__proto__", { polluted: true }]);
    const picked = pickBy(Object.fromEntries(entries), Boolean);
    assertEquals<unknown>(Object.entries(picked), entries);
    assertEquals(Object.getPrototypeOf(picked) === Object.prototype, true);
  }
});
