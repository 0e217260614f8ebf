import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { randomString } from "@scope/toolkit/string";
import { bad, segments } from "./_text.ts";

/** Runs `action` while the platform's generator gives `draws`, in order. */
function withDraws(draws: number[], action: () => string): string {
  Object.defineProperty(crypto, "getRandomValues", {
    configurable: true,
    value: (array: Uint32Array) => {
      array.set(draws.splice(0, array.length));
      return array;
    },
  });
  try {
    return action();
  } finally {
    Reflect.deleteProperty(crypto, "getRandomValues");
  }
}

Deno.test("randomString uses all letters and digits, at any length", () => {
  assertEquals(randomString(0), "");
  const text = randomString(70_000, { alphabet: undefined });
  assertEquals(text.length, 70_000);
  assertMatch(text, /^[A-Za-z0-9]+$/);
  assertEquals(new Set(text).size, 62);
});

Deno.test("randomString draws whole graphemes", () => {
  const parts = segments(randomString(50, { alphabet: "👍🏽e\u0301" }));
  assertEquals(parts.length, 50);
  assert(parts.every((part) => part === "👍🏽" || part === "e\u0301"));
});

Deno.test("randomString has no bias from a remainder or a repeated character", () => {
  const draws = [2 ** 32 - 1, 1, 2 ** 32 - 2, 3];
  assertEquals(
    withDraws(draws, () => randomString(3, { alphabet: "aabc" })),
    "bca",
  );
});

Deno.test("randomString names a bad length or alphabet", () => {
  assertThrows(() => randomString(1.5), RangeError, "length must");
  assertThrows(() => randomString(5e7 + 1), RangeError, "50 million");
  assertThrows(() => randomString(1, bad("ab")), TypeError, "options must");
  assertThrows(
    () => randomString(1, { alphabet: "" }),
    RangeError,
    "alphabet must",
  );
});
