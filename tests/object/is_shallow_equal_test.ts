import { assert, assertEquals } from "@std/assert";
import * as peer from "remeda";
import { clone, isShallowEqual } from "@scope/toolkit/object";
import { cycle, KINDS, OPAQUE, Point } from "../_support/data.ts";
import { check, fc } from "../_support/property.ts";
import { foreign } from "../_support/realm.ts";

const held = { n: 1 };

Deno.test("isShallowEqual gives Remeda's verdict on records and on arrays", () => {
  const value = fc.constantFrom<unknown>(1, "", null, undefined, held, {
    n: 1,
  });
  const record = fc.dictionary(fc.constantFrom("a", "b"), value);
  for (const data of [record, fc.array(value, { maxLength: 2 })]) {
    check(fc.property<[unknown, unknown]>(data, data, (a, b) => {
      assertEquals(isShallowEqual(a, b), peer.isShallowEqual(a, b));
    }));
  }
});

Deno.test("a value of any kind is shallowly equal to its clone, and not to another", () => {
  for (const [name, make] of Object.entries(KINDS)) {
    const value = make(1);
    assert(isShallowEqual(value, clone(value)), name);
    assert(!isShallowEqual(value, make(2)), name);
  }
  for (const make of OPAQUE) assert(!isShallowEqual(make(), make()));
});

Deno.test("isShallowEqual at the edges", () => {
  const rows: [unknown, unknown, boolean][] = [
    [undefined, undefined, true],
    [null, {}, false],
    [[NaN, 0], [NaN, -0], true],
    [{ a: undefined }, { b: undefined }, false],
    [{ [Symbol.for("s")]: 1 }, {}, false],
    [{ a: new Date(0) }, { a: new Date(0) }, false],
    [[], {}, false],
    [new Point(1), { x: 1 }, false],
    [foreign("{ a: 1 }"), { a: 1 }, true],
    [cycle(), cycle(), false],
    [new Set([1, held]), new Set([held, 1]), true],
    [new Set([held]), new Set([{ n: 1 }]), false],
    [new Map([[held, held]]), new Map([[held, held]]), true],
    [new Map([[held, 1]]), new Map([[{ n: 1 }, 1]]), false],
    [new Map([[1, held]]), new Map([[1, { n: 1 }]]), false],
  ];
  rows.forEach(([a, b, verdict], i) =>
    assertEquals([isShallowEqual(a, b), isShallowEqual(b, a)], [
      verdict,
      verdict,
    ], `${i}`)
  );
});
