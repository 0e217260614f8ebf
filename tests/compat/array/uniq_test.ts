// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import lodash from "lodash";
import * as compat from "@scope/toolkit/compat";
import { check, fc } from "../../_support/property.ts";
import { assertSameAsLodash } from "../_same.ts";
import { arrayMaker } from "./_arrays.ts";

const _: any = compat;
const oracle: any = lodash;

Deno.test("compat's uniq cuts long text by code point, as lodash does", () => {
  for (const text of ["a😀".repeat(20), "a😀".repeat(70)]) {
    assertEquals(_.uniq(text), oracle.uniq(text));
  }
});

Deno.test("compat's uniq and uniqBy agree with lodash on short arrays and long", () => {
  check(fc.property(arrayMaker, (make) => {
    assertSameAsLodash((lib) => [lib.uniq(make()), lib.uniqBy(make(), String)]);
  }));
});
