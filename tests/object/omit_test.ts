// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import { omit } from "@scope/toolkit/object";
import { check, fc } from "../_support/property.ts";

Deno.test("omit runs no getter of an omitted key, however many keys there are", () => {
  const symbol = Symbol();
  for (const count of [0, 15, 16, 17, 100]) {
    const others = Array.from({ length: count }, (_, i) => `k${i}`);
    for (const key of ["secret", 7, symbol]) {
      const data = Object.defineProperty({ kept: 1 }, key, {
        enumerable: true,
        get() {
          throw new Error("read");
        },
      });
      assertEquals<unknown>(omit(data as any, [...others, key]), { kept: 1 });
    }
  }
});

Deno.test("omit equals a copy and a delete, for short and long lists", () => {
  const key = fc.oneof(
    fc.nat(30),
    fc.nat(30).map(String),
    fc.constantFrom<PropertyKey>("a", "__proto__", Symbol.for("s")),
  );
  const keys = fc.array(key, { maxLength: 40, size: "max" });
  check(fc.property(keys, keys, (present, omitted) => {
    const data: any = Object.fromEntries(present.map((key, i) => [key, i]));
    const expected = { ...data };
    for (const key of omitted) delete expected[key];
    const result = omit(data, omitted);
    assertEquals(Reflect.ownKeys(result), Reflect.ownKeys(expected));
    assertEquals(Object.values(result), Object.values(expected));
  }));
});
