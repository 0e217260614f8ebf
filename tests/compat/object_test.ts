// deno-lint-ignore-file no-explicit-any
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import lodash from "lodash";
import * as compat from "@scope/toolkit/compat";
import { foreign } from "../_support/realm.ts";
import { specs } from "./_differential/specs/object.ts";

const _: any = compat;

class Shape {
  area() {}
}

/** Data, a path into it, and the shared object at which that path ends. */
function sharedTargets(): [data: object, path: string, target: object][] {
  const other = foreign("{ Object, Math, data: {} }");
  const iterators = Object.getPrototypeOf([].values());
  return [
    [{}, "__proto__", Object.prototype],
    [{}, "constructor", Object],
    [{}, "constructor.prototype", Object.prototype],
    [{ ["__proto__"]: 1, a: {} }, "a.__proto__", Object.prototype],
    [{}, "toString", Object.prototype.toString],
    [Object.freeze({}), "valueOf", Object.prototype.valueOf],
    [{ a: [] }, "a.map.call", Function.prototype.call],
    [{ a: "" }, "a.trim", String.prototype.trim],
    [{ a: new Shape() }, "a.area", Shape.prototype.area],
    [{ a: Shape.prototype }, "a", Shape.prototype],
    [{ a: Array.prototype }, "a", Array.prototype],
    [{ a: Function.prototype }, "a", Function.prototype],
    [{ a: iterators }, "a", iterators],
    [{ Object }, "Object.keys", Object.keys],
    [{ JSON }, "JSON", JSON],
    [other, "Object", other.Object],
    [other, "Math", other.Math],
    [other, "data.toString", other.data.toString],
  ];
}

Deno.test("compat: no path writes to a prototype or a built-in", () => {
  for (
    const write of [
      (data: object, path: string) => _.set(data, path, 1),
      (data: object, path: string) =>
        _.set(data, path.split(".").map((key) => [key]), 1),
      (data: object, path: string) => _.setWith(data, path, 1, Object),
      (data: object, path: string) => _.update(data, path, () => 1),
      (data: object, path: string) =>
        _.updateWith(data, path, () => 1, (value: unknown) => value),
      (data: object, path: string) =>
        _.zipObjectDeep(["x", `x.${path}`], [data, 1]),
    ]
  ) {
    for (const [data, path, target] of sharedTargets()) {
      write(data, `${path}.planted`);
      assert(!("planted" in target), path);
    }
  }
});

Deno.test("compat: no path deletes from a prototype or a built-in", () => {
  for (const remove of [_.unset, _.omit]) {
    for (const [data, path, target] of sharedTargets()) {
      Object.defineProperty(target, "planted", {
        value: 1,
        configurable: true,
      });
      try {
        remove(data, `${path}.planted`);
        assert(Object.hasOwn(target, "planted"), path);
      } finally {
        Reflect.deleteProperty(target, "planted");
      }
    }
  }
  assertEquals(_.unset({ Math }, "Math.PI"), false);
  assertEquals(_.unset({ Math }, "Math.missing"), true);
});

Deno.test("compat set and assign call a setter only for a new value", () => {
  const written: unknown[] = [];
  const target = {
    get a() {
      return NaN;
    },
    set a(value) {
      written.push(value);
    },
  };
  for (const a of [NaN, 1]) {
    _.set(target, "a", a);
    _.assign(target, { a });
  }
  assertEquals(written, [1, 1]);
  assertThrows(() => _.set([], "length", -1), RangeError);
});

Deno.test("compat paths go to any depth", () => {
  const path = Array(100_000).fill("a");
  const data = _.set({}, path, 1);
  assertEquals(_.get(_.pick(data, [path]), path), 1);
  assertEquals(_.has(_.omit(data, [path]), path), false);
  assertEquals([_.has(data, path), _.unset(data, path), _.has(data, path)], [
    true,
    true,
    false,
  ]);
});

Deno.test("compat: a __proto__ from data replaces no prototype", () => {
  const source = JSON.parse(`{ "__proto__": { "a": 1 } }`);
  for (
    const result of [
      _.assign({}, source),
      _.defaults({}, source),
      _.mapValues(source),
      _.omit(source, "b.c"),
      _.pick(source, "__proto__"),
      _.pickBy(source),
      _.mapKeys(source, () => "__proto__"),
      _.invert(["__proto__"]),
      _.invertBy(["__proto__"]),
    ]
  ) assertStrictEquals(Object.getPrototypeOf(result), Object.prototype);
});

Deno.test("compat assigners work as reduce callbacks", () => {
  for (
    const name of [
      "assign",
      "assignIn",
      "assignWith",
      "assignInWith",
      "defaults",
    ]
  ) {
    assertEquals([{ a: 1 }, { b: 2 }].reduce(_[name], {}), { a: 1, b: 2 });
  }
});

Deno.test("compat object aliases are the same functions", () => {
  assertStrictEquals(_.extend, _.assignIn);
  assertStrictEquals(_.extendWith, _.assignInWith);
  assertStrictEquals(_.entries, _.toPairs);
  assertStrictEquals(_.entriesIn, _.toPairsIn);
});

Deno.test("compat object functions have lodash's length", () => {
  for (const name of Object.keys(specs)) {
    assertEquals(_[name].length, (lodash as any)[name].length, name);
  }
});
