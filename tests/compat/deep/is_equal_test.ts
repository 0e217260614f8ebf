// deno-lint-ignore-file no-explicit-any
import { assert, assertEquals } from "@std/assert";
import { reactive } from "@vue/reactivity";
import lodash from "lodash";
import { observable } from "mobx";
import { isEqual, isMatch } from "@scope/toolkit/compat";
import { cycle, nest } from "../../_support/data.ts";
import { check, fc } from "../../_support/property.ts";
import { assertSameAsLodash } from "../_same.ts";

Deno.test("looking entries up by key gives lodash's verdict on Maps and Sets", () => {
  const value = fc.constantFrom<() => unknown>(
    () => 1,
    () => 2,
    () => NaN,
    () => Object(1),
    () => [1, 2],
    () => [2, 1],
    () => ({ a: 1 }),
    () => ({}),
  );
  const entries = fc.array(fc.tuple(value, value), { maxLength: 2 });
  check(
    fc.property(entries, entries, (a, b) => {
      const map = (list: typeof a) => new Map(list.map(([k, v]) => [k(), v()]));
      const set = (list: typeof a) => new Set(list.map(([k]) => k()));
      for (const make of [map, set]) {
        for (const other of [b, [...a].reverse()]) {
          const [x, y] = [{ v: make(a) }, { v: make(other) }];
          assertEquals([isEqual(x, y), isMatch(x, y)], [
            lodash.isEqual(x, y),
            lodash.isMatch(x, y),
          ]);
        }
      }
    }),
    1000,
  );
});

Deno.test("cycles compare as in lodash, however deep they lie", () => {
  for (const depth of [0, 14, 15, 16, 17, 200]) {
    const bury = (value: unknown) => nest(value, undefined, depth);
    const ring = (length: number) => {
      const last: any = {};
      last.next = nest(last, undefined, length);
      return last;
    };
    assertSameAsLodash((_) => [
      _.isEqual(bury(cycle()), bury(cycle())),
      _.isEqual(bury(cycle()), bury({ self: cycle() })),
      _.isEqual(ring(depth), ring(depth)),
      _.isEqual(ring(depth), ring(2 * depth + 1)),
    ]);
  }
});

Deno.test("a customizer is asked in lodash's order, however deep the data", () => {
  const data = () => nest(1, (next) => ({ next, after: 1 }), 300);
  assertSameAsLodash((_) => {
    const keys: unknown[] = [];
    _.isEqualWith(
      data(),
      data(),
      (_a: any, _b: any, key: any) => void keys.push(key),
    );
    _.cloneDeepWith(data(), (_value: any, key: any) => void keys.push(key));
    _.mergeWith(
      {},
      data(),
      (_a: any, _b: any, key: any) => void keys.push(key),
    );
    return keys;
  });
});

Deno.test("Maps and Sets of any depth, and data that repeats, are compared once", () => {
  const wraps = [
    (next: unknown) => new Map([[0, next]]),
    (next: unknown) => new Set([next]),
    (next: unknown) => [next, next],
  ];
  for (const wrap of wraps) {
    assert(isEqual(nest(1, wrap, 5000), nest(1, wrap, 5000)));
    assert(!isEqual(nest(1, wrap, 5000), nest(2, wrap, 5000)));
  }
});

Deno.test("the collections of state libraries compare and copy as in lodash", () => {
  for (const observe of [observable, reactive] as any[]) {
    const map = (n: number) => observe(new Map([["a", n]]));
    assertSameAsLodash((_) => [
      _.isEqual(map(1), map(1)),
      _.isEqual(map(1), map(2)),
      _.isEqual(map(1), new Map([["a", 1]])),
      _.isMatch({ v: map(1) }, { v: new Map() }),
    ]);
  }
});
