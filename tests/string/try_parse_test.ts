import {
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { tryParse } from "@scope/toolkit/string";
import { check, fc } from "../_support/property.ts";
import { anyText, bad, textOf } from "./_text.ts";

interface User {
  id: number;
}

Deno.test("tryParse reads past a byte-order mark and CR LF", () => {
  assertEquals(tryParse('\ufeff{\r\n "a": "\ufeff"\r\n}\r\n', 0), {
    a: "\ufeff",
  });
});

Deno.test("tryParse reads past any white space round the text", () => {
  assertEquals(tryParse("\n\ufeff\u00a0[1]\u3000\ufeff", null), [1]);
});

Deno.test("tryParse returns falsy values, not the fallback", () => {
  assertEquals(["null", "0", "false", '""'].map((text) => tryParse(text, 1)), [
    null,
    0,
    false,
    "",
  ]);
});

Deno.test("tryParse tells onError why it fell back", () => {
  const heard: [unknown, string][] = [];
  const options = {
    validator: (value: User) => value.id > 0,
    onError: (error: unknown, text: string) => heard.push([error, text]),
  };
  const texts = ["\ufeff{", "{}", "null", null, undefined];
  for (const text of texts) {
    assertEquals(tryParse(text, "none", options), "none");
  }
  assertEquals(tryParse('{"id":1}', "none", options), { id: 1 });
  assertEquals(heard.map(([, text]) => text), texts.slice(0, 3));
  assertInstanceOf(heard[0][0], SyntaxError);
  assertEquals(
    String(heard[1][0]),
    "TypeError: validator refused the parsed value",
  );
  assertInstanceOf(heard[2][0], TypeError);
});

Deno.test("tryParse claims only the type it is told", () => {
  const unchecked = tryParse("1", { id: 0 });
  assertType<IsExact<typeof unchecked, unknown>>(true);
  const stated = tryParse<User>("", { id: 0 });
  assertType<IsExact<typeof stated, User>>(true);
  const guarded = tryParse("{}", null, {
    validator: (value): value is User => typeof value.id === "number",
  });
  assertType<IsExact<typeof guarded, User | null>>(true);
  assertEquals([unchecked, stated, guarded], [1, { id: 0 }, null]);
});

Deno.test("tryParse takes any text, and touches no prototype", () => {
  const before = Object.getOwnPropertyDescriptors(Object.prototype);
  const fallback = Symbol();
  const broken = textOf([
    ...'{}[],:1"',
    '"__proto__":',
    '{"__proto__":{"a":1}}',
  ]);
  check(
    fc.property(fc.oneof(anyText, broken, fc.json()), (text) => {
      const parsed = tryParse("\ufeff" + text, fallback);
      if (parsed === fallback) {
        assertThrows(() => JSON.parse(text), SyntaxError);
      } else {
        assertStrictEquals(
          JSON.stringify(parsed),
          JSON.stringify(JSON.parse(text)),
        );
      }
    }),
    1000,
  );
  assertEquals(Object.getOwnPropertyDescriptors(Object.prototype), before);
});

Deno.test("tryParse names a bad option", () => {
  assertThrows(
    () => tryParse("1", 0, { validator: bad(1) }),
    TypeError,
    "validator must",
  );
  assertThrows(
    () => tryParse("1", 0, { onError: bad(1) }),
    TypeError,
    "onError must",
  );
});
