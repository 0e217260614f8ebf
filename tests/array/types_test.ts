import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as array from "@scope/toolkit/array";
import type { NonEmptyArray } from "@scope/toolkit/array";

const numbers: readonly number[] = [1, 2];

Deno.test("finite key sets are partial, and groups are non-empty", () => {
  const letter = (n: number) => n > 5 ? "b" : "a";
  const groups = array.groupBy(numbers, letter);
  assertType<IsExact<typeof groups.b, NonEmptyArray<number> | undefined>>(true);
  // @ts-expect-error: the group may be missing
  assertThrows(() => groups.b.length, TypeError);
  const open = array.groupBy(numbers, String);
  assertType<IsExact<typeof open, Record<string, NonEmptyArray<number>>>>(true);
  const partial = [
    array.countBy(numbers, letter),
    array.keyBy(numbers, letter),
    array.toObject(numbers, letter, (n) => n),
    array.zipObject(numbers.map(letter), numbers),
  ] as const;
  assertType<IsExact<typeof partial[number], { a?: number; b?: number }>>(true);
  const full = array.zipObject(["a", "b"], numbers);
  assertType<IsExact<typeof full, { a: number; b: number }>>(true);
  const named = array.toObject([{ id: "a", n: 1 }], "id", "n");
  assertType<IsExact<typeof named, Record<string, number>>>(true);
  const mixed = array.toObject([{ id: "a", n: 1 }], "id", (row) => row.n > 0);
  assertType<IsExact<typeof mixed, Record<string, boolean>>>(true);
});

Deno.test("flattening unwraps types, recursive ones too", () => {
  type Nested = number | Nested[];
  const one = array.flatten([[[1]]]);
  const deep = array.flattenDeep([1, ["a", [[2]]]]);
  const recursive = array.flattenDeep([[1]] as Nested[]);
  const mapped = array.flatMap(numbers, (n) => [`${n}`]);
  assertType<
    IsExact<
      [typeof one, typeof deep, typeof recursive, typeof mapped],
      [number[][], (number | string)[], number[], string[]]
    >
  >(true);
});

Deno.test("tuples keep their types", () => {
  const pairs = array.zip(numbers, ["a"]);
  const product = array.cartesianProduct(numbers, ["a"]);
  const columns = array.unzip(pairs);
  const sums = array.zipWith(numbers, ["a"], (n, s, i) => s + n + i);
  assertType<
    IsExact<
      [typeof pairs, typeof product, typeof columns, typeof sums],
      [[number, string][], [number, string][], [number[], string[]], string[]]
    >
  >(true);
  const tuple = [1, "a", true] as const;
  const ends = [
    array.head(tuple),
    array.last(tuple),
    array.initial(tuple),
    array.tail(tuple),
  ] as const;
  assertType<IsExact<typeof ends, readonly [1, true, [1, "a"], ["a", true]]>>(
    true,
  );
});

Deno.test("only a non-empty array promises an item", () => {
  const some: NonEmptyArray<number> = [1];
  const sure = [
    array.head(some),
    array.last(some),
    array.sample(some),
    array.maxBy(some, (n) => n),
  ];
  assertType<IsExact<typeof sure, number[]>>(true);
  const unsure = array.sample(numbers);
  assertType<IsExact<typeof unsure, number | undefined>>(true);
});

Deno.test("filters narrow", () => {
  const mixed = [1, "a", null];
  const halves = array.partition(
    mixed,
    (x): x is string => typeof x === "string",
  );
  const truthy = array.compact(mixed);
  assertType<
    IsExact<
      [typeof halves[0], typeof halves[1], typeof truthy],
      [string[], (number | null)[], (string | number)[]]
    >
  >(true);
});

Deno.test("castArray unwraps unions, in generic code too", () => {
  const cast = (
    a: string | readonly string[],
    b: string[] | undefined,
    c: unknown,
  ) =>
    [
      array.castArray(a),
      array.castArray(b),
      array.castArray(c),
      array.castArray(numbers),
    ] as const;
  assertType<
    IsExact<
      ReturnType<typeof cast>,
      readonly [string[], (string | undefined)[], unknown[], number[]]
    >
  >(true);
  const generic = <T>(value: T | T[]): T[] => array.castArray(value);
  assertEquals(generic(1), [1]);
});

Deno.test("sort keys and tree children are checked by name", () => {
  // @ts-expect-error: no such key
  array.sortBy([{ a: 1 }], "b");
  const roots = array.buildTree([{ id: 1, items: "old" }], {
    children: "items",
  });
  assertType<IsExact<typeof roots[0]["items"][0]["items"][0]["id"], number>>(
    true,
  );
  assertEquals(roots[0].items, []);
});
