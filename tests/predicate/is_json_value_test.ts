import { assert, assertEquals } from "@std/assert";
import {
  isJSON,
  isJSONArray,
  isJSONObject,
  isJSONValue,
} from "@scope/toolkit/predicate";
import { check, fc } from "../_support/property.ts";

function nest(leaf: unknown, levels: number): unknown {
  for (let i = 0; i < levels; i++) leaf = i % 2 ? { next: leaf } : [leaf];
  return leaf;
}

Deno.test("the JSON guards take 100,000 levels", () => {
  assert(isJSONObject(nest(1, 100_000)));
  assert(isJSONArray(nest(1, 100_001)));
  assert(!isJSONValue(nest(undefined, 100_000)));
});

Deno.test("the JSON guards take 200,000 containers side by side", () => {
  assert(isJSONArray(Array.from({ length: 200_000 }, () => [])));
});

Deno.test("a cycle is not JSON", () => {
  const list: unknown[] = [];
  list.push(list);
  const loop: Record<string, unknown> = {};
  loop.far = nest(loop, 50);
  assertEquals([
    isJSONArray(list),
    isJSONObject(loop),
    isJSONValue([1, loop, loop]),
  ], [false, false, false]);
});

Deno.test("an object that appears twice is JSON, and is read once", () => {
  let reads = 0;
  let shared: unknown = {
    get a() {
      return ++reads;
    },
  };
  for (let i = 0; i < 100; i++) shared = [shared, [shared], shared];
  assert(isJSONValue(shared));
  assertEquals(reads, 1);
});

Deno.test("one value that JSON cannot hold spoils the whole", () => {
  for (
    const bad of [
      undefined,
      NaN,
      -Infinity,
      1n,
      Symbol(),
      () => {},
      new Date(),
      new Map(),
      { [Symbol()]: 1 },
    ]
  ) {
    assertEquals(isJSONValue({ a: [1, { b: bad }] }), false);
  }
});

Deno.test("whatever JSON.parse gives is a JSON value", () => {
  assert(isJSONObject(JSON.parse('{"__proto__":{"constructor":1}}')));
  check(
    fc.property(
      fc.json(),
      (text) => isJSON(text) && isJSONValue(JSON.parse(text)),
    ),
  );
});

Deno.test("a sparse array is read by its items, not its length", () => {
  assert(isJSONValue(Object.assign([], { 4e9: 1 })));
  assert(!isJSONValue(Object.assign([], { 4e9: undefined })));
});
