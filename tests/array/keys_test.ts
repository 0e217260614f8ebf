import { assertEquals, assertStrictEquals } from "@std/assert";
import {
  countBy,
  groupBy,
  keyBy,
  toObject,
  zipObject,
} from "@scope/toolkit/array";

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

Deno.test("a key that Object.prototype has been given is data too", () => {
  const shared: unknown[] = [];
  Object.assign(Object.prototype, { tags: shared, total: 5 });
  let results;
  try {
    results = [1, 200].map((length) => {
      const items = Array(length).fill(0);
      return JSON.stringify([
        groupBy(items, () => "tags").tags!.length,
        countBy(items, () => "total"),
        Object.keys(groupBy([{}], "tags")),
        keyBy(items, () => "tags"),
        toObject(items, () => "total", () => 1),
        zipObject(["total"], [1]),
      ]);
    });
  } finally {
    Reflect.deleteProperty(Object.prototype, "tags");
    Reflect.deleteProperty(Object.prototype, "total");
  }
  assertEquals(shared, []);
  assertEquals(
    results,
    [1, 200].map((n) =>
      `[${n},{"total":${n}},["undefined"],{"tags":0},{"total":1},{"total":1}]`
    ),
  );
});

Deno.test("a key that is read-only on Object.prototype can be written", () => {
  // This is what freezing the prototype does to each key, and can be undone.
  Object.defineProperty(Object.prototype, "toLocaleString", {
    writable: false,
  });
  const key = () => "toLocaleString";
  try {
    assertEquals(
      [
        groupBy([1, 2], key),
        countBy([1, 2], key),
        keyBy([1, 2], key),
        toObject([1, 2], key, String),
        zipObject([key()], [2]),
      ].map(Object.values),
      [[[1, 2]], [2], [2], ["2"], [2]],
    );
  } finally {
    Object.defineProperty(Object.prototype, "toLocaleString", {
      writable: true,
    });
  }
});
