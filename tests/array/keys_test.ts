import { assertEquals, assertStrictEquals } from "@std/assert";
import {
  countBy,
  groupBy,
  keyBy,
  leftJoin,
  toObject,
  zipObject,
} from "@scope/toolkit/array";
import { check, fc } from "../_support/property.ts";

Deno.test("any key is an own property of a normal object", () => {
  for (
    const key of [
      "__proto__",
      "constructor",
      "toString",
      "hasOwnProperty",
      "",
      Symbol.iterator,
    ]
  ) {
    const cases: [object, unknown][] = [
      [countBy([1, 2], () => key), 2],
      [groupBy([1, 2], () => key), [1, 2]],
      [keyBy([[1], [2]], () => key), [2]],
      [toObject([1, 2], () => key, (n) => [n]), [2]],
      [zipObject([key, key], [[1], [2]]), [2]],
    ];
    for (const [result, value] of cases) {
      assertStrictEquals(Object.getPrototypeOf(result), Object.prototype);
      assertEquals(Reflect.ownKeys(result), [key]);
      assertEquals(Object.getOwnPropertyDescriptor(result, key), {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    }
  }
  assertEquals(Object.keys(Object.prototype), []);
});

Deno.test("countBy counts the key constructor", () => {
  assertEquals(Object.entries(countBy(["constructor"], (x) => x)), [[
    "constructor",
    1,
  ]]);
});

Deno.test("toObject reads by function, property name or path", () => {
  const tag = Symbol();
  const rows = [{ id: "a", [tag]: 1, at: { x: [5] } }];
  assertEquals(toObject(rows, "id", "at.x[0]"), { a: 5 });
  assertEquals(toObject(rows, ["at", "x", 0], tag), { 5: 1 });
  assertEquals(toObject([["k", "v"]], 0, 1), { k: "v" });
  assertEquals(toObject(rows, (_, i) => i, (_, _i, all) => all.length), {
    0: 1,
  });
});

Deno.test("leftJoin gives what a nested loop gives", () => {
  const rows = fc.array(
    fc.record({
      id: fc.constantFrom<unknown>(0, 1, "1", "__proto__", null, undefined),
      n: fc.nat(),
    }),
  );
  check(fc.property(rows, rows, (left, right) => {
    const expected = left.flatMap((l) => {
      const found = right.filter((r) =>
        r.id === l.id && r.id !== null && r.id !== undefined
      );
      return (found.length ? found : [undefined]).map((r) => [l, r]);
    });
    assertEquals(
      leftJoin(left, right, "id", (r) => r.id, (l, r) => [l, r]),
      expected,
    );
  }));
});

Deno.test("leftJoin prefers an own property to a path, and ignores shared members", () => {
  const join = (left: unknown[], right: unknown[], key: string) =>
    leftJoin(left, right, key, key, (_, match) => match !== undefined);
  assertEquals(
    join(
      [{ "a.b": 1, a: { b: 2 } }, { a: { b: 2 } }, null],
      [{ a: { b: 1 } }],
      "a.b",
    ),
    [true, false, false],
  );
  assertEquals(join([{ "size [": 1 }, {}], [{ "size [": 1 }, {}], "size ["), [
    true,
    false,
  ]);
  assertEquals(join([{}], [{}], "constructor"), [false]);
});
