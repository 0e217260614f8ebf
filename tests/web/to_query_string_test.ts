import { assertEquals, assertThrows } from "@std/assert";
import {
  type ParsedQuery,
  parseQueryString,
  toQueryString,
} from "@scope/toolkit/web";
import { check, fc } from "../_support/property.ts";
import { foreign } from "../_support/realm.ts";

// People store these strings, so neither column may ever change.
const GOLDEN: [ParsedQuery, string][] = [
  [{}, ""],
  [{ name: "John", age: "25" }, "name=John&age=25"],
  [
    { filter: { status: "on", type: "user" }, page: "1" },
    "filter[status]=on&filter[type]=user&page=1",
  ],
  [{ tag: ["a", "b", "a"] }, "tag=a&tag=b&tag=a"],
  [{ a: { b: ["1", "2"] } }, "a[b]=1&a[b]=2"],
  [{ a: [{ b: "1" }] }, "a[0][b]=1"],
  [{ a: ["x", { b: "1" }, ["y"]] }, "a[0]=x&a[1][b]=1&a[2][0]=y"],
  [{ a: { 0: "x", 1: "y" } }, "a[%30]=x&a[1]=y"],
  [{ 0: "x", byId: { 500: "y" } }, "0=x&byId[500]=y"],
  [{ q: "a b+c&d=e%f#g?[]/" }, "q=a%20b%2Bc%26d%3De%25f%23g%3F%5B%5D%2F"],
  [{ q: "-_.!~*'()" }, "q=-_.!~*%27()"],
  [{ "名": "é😀" }, "%E5%90%8D=%C3%A9%F0%9F%98%80"],
  [{ "a[b]": { "[c]": "1" } }, "a%5Bb%5D[%5Bc%5D]=1"],
  [{ "a[": "1", "?": "2", "": "3", "a.b": "4" }, "a%5B=1&%3F=2&=3&a.b=4"],
  [{ ["__proto__"]: { constructor: "1" } }, "__proto__[constructor]=1"],
];

Deno.test("query strings keep their stored form", () => {
  for (const [data, text] of GOLDEN) {
    assertEquals(toQueryString(data), text);
    assertEquals(parseQueryString(text), data);
    assertEquals(new URL(`https://example.com/?${text}`).search.slice(1), text);
  }
});

Deno.test("the exceptions to the round trip are the documented ones", () => {
  for (
    const [data, text, back] of [
      [{ a: 0, b: false, c: 10n }, "a=0&b=false&c=10", {
        a: "0",
        b: "false",
        c: "10",
      }],
      [{ a: null, b: undefined, c: "", d: [], e: { f: {} } }, "", {}],
      [{ a: ["x", null, "", "y"] }, "a=x&a=y", { a: ["x", "y"] }],
      [{ a: [null, {}, { b: "1" }] }, "a[0][b]=1", { a: [{ b: "1" }] }],
      [{ a: ["x"] }, "a=x", { a: "x" }],
      [{ "a[b]": "1" }, "a%5Bb%5D=1", { a: { b: "1" } }],
    ] as [object, string, ParsedQuery][]
  ) {
    assertEquals(toQueryString(data), text);
    assertEquals(parseQueryString(text), back);
  }
});

const unit = fc.oneof(
  fc.constantFrom(..."&=+%[]#? 01aé名😀\ufeff", "%5B", "%30", "[]", "[0]"),
  fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
);
const text = fc.string({ unit, minLength: 1, maxLength: 4 });
const key = fc.oneof(
  text,
  fc.constantFrom("0", "1", "__proto__", "length", "toJSON"),
);
const isNested = (value: unknown) => typeof value === "object";

Deno.test("parseQueryString undoes toQueryString", () => {
  const { record } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, text, tie("array"), tie("record")),
    array: fc.array(tie("value"), { minLength: 1, maxLength: 3 }),
    record: fc.array(
      fc.tuple(
        key,
        tie("value").filter((v) =>
          !Array.isArray(v) || v.length > 1 || isNested(v[0])
        ),
      ),
      { minLength: 1, maxLength: 3 },
    ).map(Object.fromEntries),
  }));
  check(
    fc.property(record, (data) => {
      fc.pre(
        Object.keys(data).every((k) => !/^[^[\]]+(\[[^[\]]*\])+$/.test(k)),
      );
      assertEquals(parseQueryString(toQueryString(data)), data);
    }),
    1000,
  );
});

Deno.test("query strings nest 32 levels and no more", () => {
  const deep = (levels: number) => `a${"[b]".repeat(levels)}=1`;
  const data = parseQueryString(deep(32));
  assertEquals(toQueryString(data), deep(32));
  assertThrows(() => toQueryString({ data }), RangeError, "at most 32 levels");
  for (const levels of [33, 100_000]) {
    assertThrows(
      () => parseQueryString(deep(levels)),
      RangeError,
      `32 levels: got ${levels}`,
    );
  }
});

Deno.test("query strings take any width", () => {
  const data = { a: Array.from({ length: 150_000 }, (_, i) => String(i)) };
  assertEquals(parseQueryString(toQueryString(data)), data);
});

Deno.test("toQueryString writes dates, URLs, instances and foreign values", () => {
  class Page {
    size = 5;
  }
  const shared = { x: 1 };
  assertEquals(
    toQueryString({
      at: [new Date(0), foreign("new Date(1)")],
      to: new URL("https://example.com/"),
      page: new Page(),
      other: foreign("{ a: [1, 2] }"),
      twice: [shared, shared],
    }),
    "at=1970-01-01T00%3A00%3A00.000Z&at=1970-01-01T00%3A00%3A00.001Z" +
      "&to=https%3A%2F%2Fexample.com%2F&page[size]=5&other[a]=1&other[a]=2" +
      "&twice[0][x]=1&twice[1][x]=1",
  );
});

Deno.test("toQueryString refuses what it would lose", () => {
  const loop: unknown[] = [];
  loop.push({ loop });
  assertThrows(() => toQueryString({ loop }), TypeError, "circular");
  for (const a of [() => {}, Symbol(), new Map(), [new Set()], /x/]) {
    assertThrows(
      () => toQueryString({ a }),
      TypeError,
      `params["a"] must be made of`,
    );
  }
  assertThrows(
    () => toQueryString({ a: new Date(NaN) }),
    RangeError,
    "Invalid Date",
  );
  assertThrows(
    () => toQueryString({ a: "\ud800" }),
    RangeError,
    "lone surrogate",
  );
  assertThrows(() => toQueryString({ a: { "": 1 } }), RangeError, "non-empty");
  assertThrows(() => toQueryString({ "": { a: 1 } }), RangeError, "non-empty");
  for (const params of [null, "a=1", [], new URLSearchParams("a=1")]) {
    assertThrows(
      () => toQueryString(params as never),
      TypeError,
      "params must be",
    );
  }
  assertThrows(
    () => parseQueryString(null as never),
    TypeError,
    "text must be",
  );
});

Deno.test("toQueryString refuses shared parts that would write too much", () => {
  function doubled(leaf: unknown, rounds: number, isObject = false): unknown {
    let a = leaf;
    for (let i = 0; i < rounds; i++) a = isObject ? { x: a, y: a } : [a, a];
    return a;
  }
  const part = doubled(1, 20);
  for (
    const params of [
      { a: doubled(1, 30) },
      { a: doubled(1, 30, true) },
      { a: doubled("x".repeat(1e6), 10) },
      { ...Array(100).fill(part) },
      { a: Array(4e9) },
    ]
  ) assertThrows(() => toQueryString(params), RangeError, "at most 50 million");
  assertEquals(toQueryString({ a: doubled(null, 30), b: 1 }), "b=1");
});

Deno.test("toQueryString writes a shared array as each place needs it", () => {
  const list = [1, 2];
  assertEquals(
    toQueryString({ a: list, b: [list] }),
    "a=1&a=2&b[0][0]=1&b[0][1]=2",
  );
  const deep = parseQueryString(`a${"[b]".repeat(32)}=1`).a;
  assertThrows(() => toQueryString({ a: deep, b: [deep] }), RangeError, "32");
});

Deno.test("toQueryString writes raw JSON as its value, where the runtime has it", () => {
  const { rawJSON = JSON.parse } = JSON as {
    rawJSON?: (text: string) => unknown;
  };
  assertEquals(
    toQueryString({ a: rawJSON("12"), b: rawJSON('"x"'), c: rawJSON("null") }),
    "a=12&b=x",
  );
});
