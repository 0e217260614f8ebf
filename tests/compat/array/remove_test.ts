import { check, fc } from "../../_support/property.ts";
import { assertSameAsLodash } from "../_same.ts";
import { arrayMaker } from "./_arrays.ts";

Deno.test("compat's remove leaves what lodash leaves, holes included", () => {
  check(fc.property(arrayMaker, fc.nat(30), (make, limit) => {
    assertSameAsLodash((_) => {
      const array = make();
      return [_.remove(array, (n: number) => n < limit), array];
    });
  }));
});

Deno.test("compat's remove takes a test that shortens the array", () => {
  assertSameAsLodash((_) => {
    const array = [1, 2, 3, 4, 5];
    return [_.remove(array, () => array.pop() !== 4), array];
  });
});
