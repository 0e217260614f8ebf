// deno-lint-ignore-file no-explicit-any no-sparse-arrays
import { assertEquals } from "@std/assert";
import * as compat from "@scope/toolkit/compat";
import { check, fc } from "../../_support/property.ts";
import { assertSameAsLodash } from "../_same.ts";
import { arrayMaker, item } from "./_arrays.ts";

const _: any = compat;

Deno.test("compat's pull keeps holes, and takes the array itself as the values", () => {
  const holey = _.pull([1, , 3, 1], 1);
  assertEquals([holey.length, 0 in holey, holey[1]], [2, false, 3]);
  assertEquals(_.pull([1, , 3], undefined), [1, 3]);
  const same = [1, 2, 3];
  assertEquals(_.pullAll(same, same), []);
});

Deno.test("compat's pull agrees with lodash on few values and on many", () => {
  const values = fc.array(item, { maxLength: 50, size: "max" });
  const half = (n: unknown) => typeof n === "number" ? Math.floor(n / 2) : n;
  check(fc.property(arrayMaker, values, (make, unwanted) => {
    assertSameAsLodash((
      lib,
    ) => [
      lib.pullAll(make(), unwanted),
      lib.pullAllBy(make(), unwanted, half),
    ]);
  }));
});
