import { assertThrows } from "@std/assert";
import * as string from "@scope/toolkit/string";
import { bad } from "./_text.ts";

Deno.test("every string function names a first argument of the wrong type", () => {
  for (const [name, fn] of Object.entries(string)) {
    const argument =
      { interpolate: "template", randomString: "length" }[name] ?? "text";
    assertThrows(
      () => (fn as (value: never) => unknown)(bad(true)),
      TypeError,
      `${argument} must be`,
    );
  }
});
