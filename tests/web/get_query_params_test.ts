import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { getQueryParams } from "@scope/toolkit/web";

const DEEP = `deep${"[a]".repeat(40)}=1`;

Deno.test("getQueryParams gives the named parameters", () => {
  const url = new URL(`https://example.com?id=1&tag=a&tag=b&${DEEP}#x?page=2`);
  const params = getQueryParams(["id", "tag", "page"], { url });
  assertType<IsExact<keyof typeof params, "id" | "tag" | "page">>(true);
  assertEquals(params, { id: "1", tag: ["a", "b"], page: undefined });
  assertEquals(getQueryParams(["id"], { url: "/#/route?id=1" }), {
    id: undefined,
  });
  assertThrows(
    () => getQueryParams(["deep"], { url }),
    RangeError,
    "32 levels",
  );
});

Deno.test("getQueryParams gives all parameters on request", () => {
  const params = getQueryParams([], { url: "a??b=1&c=d?e#f", all: true });
  assertEquals(params, { "?b": "1", c: "d?e" });
  assertEquals(params.c, "d?e");
});

Deno.test("getQueryParams follows brackets, through own data only", () => {
  const url = "?f[a]=1&ids[]=2&__proto__=3";
  const keys = [
    "f",
    "f[a]",
    "ids[]",
    "__proto__",
    "toString",
    "f[a][0]",
    "ids[length]",
  ];
  assertEquals(
    Object.values(getQueryParams(keys, { url })),
    [{ a: "1" }, "1", ["2"], "3", undefined, undefined, undefined],
  );
});

Deno.test("getQueryParams reads a pasted URL as the clean one", () => {
  for (const url of ["\ufeff?a=1", " /p?a=1 ", "/p?a=1\r\n", "?a=1\u200b"]) {
    assertEquals(getQueryParams(["a"], { url }), { a: "1" });
  }
  assertEquals(getQueryParams(["a[1]"], { url: "?a[0]=x&a[]=y" }), {
    "a[1]": "y",
  });
});
