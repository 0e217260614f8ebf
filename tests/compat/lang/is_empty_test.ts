// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import { isEmpty } from "@scope/toolkit/compat";
import { is } from "../_exact_type.ts";

Deno.test("compat's isEmpty leaves any as it is, in both branches", () => {
  const lengthOf = (value: any) =>
    isEmpty(value) ? is<any>()(value).length : is<any>()(value).length;
  assertEquals([lengthOf([]), lengthOf("ab")], [0, 2]);
});

Deno.test("compat's isEmpty rules out a missing value only where it is false", () => {
  const lengthOf = (text?: string | null) => {
    if (!isEmpty(text)) return is<string>()(text).length;
    // @ts-expect-error: an empty value may be a missing one
    return () => text.length;
  };
  assertEquals(lengthOf("ab"), 2);
});
