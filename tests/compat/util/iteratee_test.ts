import { assertStrictEquals } from "@std/assert";
import _, { identity, iteratee } from "@scope/toolkit/compat";

Deno.test("compat's iteratee gives identity itself for no shorthand", () => {
  assertStrictEquals(iteratee(null), identity);
  assertStrictEquals(iteratee(), identity);
  const copy = _.runInContext();
  assertStrictEquals(copy.iteratee(null), copy.identity);
});
