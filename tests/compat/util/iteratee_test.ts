import { assertStrictEquals } from "@std/assert";
import { identity, iteratee } from "@scope/toolkit/compat";

Deno.test("compat's iteratee gives identity itself for no shorthand", () => {
  assertStrictEquals(iteratee(null), identity);
  assertStrictEquals(iteratee(), identity);
});
