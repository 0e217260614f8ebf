// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import * as peer from "es-toolkit";
import * as predicates from "@scope/toolkit/predicate";
import {
  getType,
  isBrowser,
  isBuffer,
  isEmpty,
  isNode,
  isType,
} from "@scope/toolkit/predicate";
import { check, fc } from "../_support/property.ts";
import { foreign } from "../_support/realm.ts";

const guards: Record<string, any> = predicates;

const OBJECT = "ObjectLike Object";
const PLAIN = `${OBJECT} PlainObject`;
const ARRAY = "ObjectLike Array ArrayLike Iterable";
const STRING = "Primitive String ArrayLike Iterable JSONValue";
const NUMBER = "Primitive Number";

/** Source text, its type name, and every guard that accepts it but isNotNil. */
const LANGUAGE: [string, string, string][] = [
  ["undefined", "undefined", "Primitive Undefined Nil Empty"],
  ["null", "null", "Primitive Null Nil Empty JSONValue"],
  ["false", "boolean", "Primitive Boolean JSONValue"],
  ["0", "number", `${NUMBER} Integer Length JSONValue`],
  ["-7", "number", `${NUMBER} Integer JSONValue`],
  ["2 ** 53", "number", `${NUMBER} Integer JSONValue`],
  ["1.5", "number", `${NUMBER} Float JSONValue`],
  ["NaN", "number", NUMBER],
  ["Infinity", "number", NUMBER],
  ["1n", "bigint", "Primitive BigInt"],
  ["Symbol()", "symbol", "Primitive Symbol"],
  ["''", "string", `${STRING} Empty`],
  ["'007'", "string", `${STRING} NumberString`],
  ["'12'", "string", `${STRING} NumberString JSON`],
  ["'12\\n'", "string", `${STRING} JSON`],
  ["'-1.5'", "string", `${STRING} JSON`],
  ["'٣'", "string", STRING],
  ["{}", "object", `${PLAIN} Empty EmptyObject JSONValue JSONObject`],
  [
    "Object.create(null)",
    "object",
    `${PLAIN} Empty EmptyObject JSONValue JSONObject`,
  ],
  ["{ length: 0, w: 1 }", "object", `${PLAIN} ArrayLike JSONValue JSONObject`],
  ["{ size: 0, constructor: 1 }", "object", `${PLAIN} JSONValue JSONObject`],
  ["{ [Symbol()]: 1 }", "object", `${PLAIN} EmptyObject`],
  ["{ then() {} }", "object", PLAIN],
  ["new (class {})()", "object", OBJECT],
  ["Object.create({ a: 1 })", "object", OBJECT],
  ["Object(1)", "object", "ObjectLike"],
  ["Object('')", "object", "ObjectLike ArrayLike Iterable"],
  ["[]", "array", `${ARRAY} Empty JSONValue JSONArray`],
  ["[undefined]", "array", ARRAY],
  ["() => {}", "function", "Function"],
  ["async function* () {}", "function", "Function"],
  ["class {}", "function", "Function Class"],
  ["({ class() {} }).class", "function", "Function"],
  ["Map", "function", "Function"],
  ["new Date(NaN)", "date", "ObjectLike Date"],
  ["/a/", "regexp", "ObjectLike RegExp"],
  ["new (class extends TypeError {})()", "error", "ObjectLike Error"],
  ["new Map()", "map", "ObjectLike Map Iterable Empty"],
  [
    "new (class extends Map { get [Symbol.toStringTag]() { return 'Set' } })([[1, 2]])",
    "map",
    "ObjectLike Map Iterable",
  ],
  ["new Set()", "set", "ObjectLike Set Iterable Empty"],
  ["new Set([0])", "set", "ObjectLike Set Iterable"],
  ["new WeakMap()", "weakmap", "ObjectLike WeakMap"],
  ["new WeakSet()", "weakset", "ObjectLike WeakSet"],
  ["Promise.resolve()", "promise", "ObjectLike Promise"],
  ["new ArrayBuffer(0)", "arraybuffer", "ObjectLike ArrayBuffer"],
  ["new DataView(new ArrayBuffer(0))", "dataview", "ObjectLike"],
  [
    "new Uint8Array(0)",
    "uint8array",
    "ObjectLike TypedArray ArrayLike Iterable",
  ],
  ["(async function* () {})()", "asyncgenerator", "ObjectLike AsyncIterable"],
];

const NOT_UNARY = [
  "isBrowser",
  "isNode",
  "isType",
  "isEqual",
  "isEqualWith",
  "isNotNil",
];

function assertVerdicts(
  label: string,
  value: unknown,
  type: string,
  accepted: string,
) {
  const actual = Object.keys(guards)
    .filter((name) => /^is[A-Z]/.test(name) && !NOT_UNARY.includes(name))
    .filter((name) => guards[name](value) !== false)
    .map((name) => name.slice(2));
  assertEquals(actual.sort(), accepted.split(" ").sort(), label);
  assertEquals(guards.isNotNil(value), !guards.isNil(value), label);
  assertEquals(getType(value), type, label);
  assertEquals(
    [isType(type, value), isType("other", value)],
    [true, false],
    label,
  );
}

Deno.test("each guard accepts exactly its own kinds of value", () => {
  for (const [source, type, accepted] of LANGUAGE) {
    assertVerdicts(
      source,
      new Function(`return (${source})`)(),
      type,
      accepted,
    );
  }
});

Deno.test("guards give the same answers for another realm's values", () => {
  for (const [source, type, accepted] of LANGUAGE) {
    assertVerdicts(source, foreign(source), type, accepted);
  }
});

Deno.test("guards know the platform's classes", () => {
  assertVerdicts("Blob", new Blob([]), "blob", "ObjectLike Blob");
  assertVerdicts("File", new File([], "a"), "blob", "ObjectLike Blob File");
  assertVerdicts(
    "DOMException",
    new DOMException("a"),
    "error",
    "ObjectLike Error",
  );
  assertVerdicts("URL", new URL("file:///a"), "url", "ObjectLike");
  assertVerdicts(
    "Buffer",
    Buffer.alloc(1),
    "uint8array",
    "ObjectLike Buffer TypedArray ArrayLike Iterable",
  );
});

Deno.test("a Symbol.toStringTag fools no guard", () => {
  const tags =
    "Array ArrayBuffer Blob Date Error File Map Promise RegExp Set String Uint8Array WeakMap WeakSet";
  for (const tag of tags.split(" ")) {
    class Tagged {
      size = 0;
      get [Symbol.toStringTag]() {
        return tag;
      }
    }
    assertVerdicts(tag, new Tagged(), "object", OBJECT);
    assertVerdicts(tag, { [Symbol.toStringTag]: tag }, "object", OBJECT);
  }
});

Deno.test("guards agree with es-toolkit's of the same name", () => {
  const names = Object.keys(guards).filter((name) =>
    /^is[A-Z]/.test(name) && name in peer && !name.startsWith("isEqual")
  );
  const values = fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  check(fc.property(fc.oneof(values, fc.json()), (value) => {
    for (const name of names) {
      assertEquals(guards[name](value), (peer as any)[name](value), name);
    }
  }));
});

Deno.test("isEmpty counts only an object's own enumerable keys", () => {
  assertEquals(
    isEmpty(Object.defineProperty({}, Symbol(), { value: 1 })),
    true,
  );
  assertEquals(
    isEmpty(Object.create(Object.assign(Object.create(null), { a: 1 }))),
    true,
  );
  assertEquals(isEmpty(7), false);
});

Deno.test("isType names a bad type", () => {
  assertThrows(
    () => isType(null as any, 1),
    TypeError,
    "type must be a string: got null",
  );
});

function withGlobal<T>(name: string, value: unknown, action: () => T): T {
  const original = Object.getOwnPropertyDescriptor(globalThis, name);
  Object.defineProperty(globalThis, name, { value, configurable: true });
  try {
    return action();
  } finally {
    if (original) Object.defineProperty(globalThis, name, original);
    else Reflect.deleteProperty(globalThis, name);
  }
}

Deno.test("the environment checks work with and without their globals", () => {
  assertEquals([isBrowser(), isNode()], [false, true]);
  assertEquals(withGlobal("window", { document: {} }, isBrowser), true);
  assertEquals(withGlobal("window", {}, isBrowser), false);
  assertEquals(withGlobal("process", undefined, isNode), false);
  assertEquals(withGlobal("process", { env: {} }, isNode), false);
  const buffer = Buffer.alloc(1);
  assertEquals(withGlobal("Buffer", undefined, () => isBuffer(buffer)), false);
});

Deno.test("isEmpty knows a Map whose class blanks its tag", () => {
  class Untagged extends Map {
    override get [Symbol.toStringTag]() {
      return "";
    }
  }
  assertEquals(predicates.isEmpty(new Untagged()), true);
  assertEquals(predicates.isEmpty(new Untagged().set(1, 2)), false);
});
