// deno-lint-ignore-file no-explicit-any
import { assert, assertEquals } from "@std/assert";
import _ from "@scope/toolkit/compat";
import { cycle, nest, Point } from "../_support/data.ts";
import { assertSameAsLodash } from "./_same.ts";

Deno.test("compat's deep functions take data of any depth", () => {
  const deep = (leaf: unknown) => nest(leaf, undefined, 20_000);
  assert(_.isEqual(_.cloneDeep(deep(1)), deep(1)));
  assert(_.isEqual(_.merge({}, deep(1)), deep(1)));
  assert(
    _.isMatch(_.defaultsDeep(deep({ a: 1 }), deep({ b: 1 })), deep({ b: 1 })),
  );
  assert(!_.isEqual(deep(1), deep(2)) && !_.matches(deep(1))(deep(2)));
});

Deno.test("no merge writes to a shared prototype or a built-in", () => {
  const attack = JSON.parse(
    '{ "__proto__": { "x": 1 }, "constructor": { "prototype": { "x": 1 } }, "toString": { "x": 1 }, "held": { "x": 1, "prototype": { "x": 1 } } }',
  );
  class Own {}
  for (const merge of [_.merge, _.mergeWith, _.defaultsDeep] as any[]) {
    for (const held of [Object.prototype, Math, Array, Own]) {
      merge({ held }, attack);
    }
  }
  const shared = [{}, Math, Array, [], Object.prototype.toString, new Own()];
  assertEquals(shared.filter((object) => "x" in object), []);
});

Deno.test("cycles, classes and odd objects compare and copy as in lodash", () => {
  class Other {
    x = 1;
  }
  assertSameAsLodash((_) => {
    const fn = Object.assign(() => {}, { a: [1] });
    const seen: unknown[] = [];
    const ring = () => {
      const set = new Set();
      return set.add(set);
    };
    return [
      _.isEqual(cycle({ n: 1 }), cycle({ n: 1 })),
      _.isEqual(cycle(), { self: cycle() }),
      _.isEqual(ring(), ring()),
      _.isEqual(new Point(1), new Other()),
      _.isEqual(new Point(1), Object.assign(Object.create(null), { x: 1 })),
      _.isEqual(Object(Symbol.iterator), Symbol.iterator),
      _.isEqualWith(
        new Set([1]),
        new Set([2]),
        (a: unknown) => a === 1 || undefined,
      ),
      _.cloneDeep([Object(Symbol.iterator), Object(false), /(a)/.exec("a")]),
      _.cloneDeepWith(
        fn,
        (_v: unknown, _k: unknown, parent: unknown) =>
          void seen.push(parent === fn),
      ),
      seen,
      _.clone(async () => {}),
      _.merge({}, cycle({ n: 1 })),
      _.map([{ a: 1 }], _.partial(_.mergeWith, {})),
    ];
  });
});

Deno.test("a Symbol.toStringTag fools the guards no more than it fools lodash's", () => {
  const tagged = (value: object, writable: boolean) =>
    Object.defineProperty(value, Symbol.toStringTag, {
      value: "Map",
      writable,
    });
  assertSameAsLodash((_) =>
    [true, false].flatMap((writable) =>
      [{}, [], () => {}, new Date(0)].map((value) => {
        tagged(value, writable);
        return [_.isPlainObject, _.isFunction, _.isMap, _.isEmpty].map((is) =>
          is(value)
        );
      })
    )
  );
});
