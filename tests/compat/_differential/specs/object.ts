// deno-lint-ignore-file no-explicit-any
import lodash from "lodash";
import { each, type Specs } from "../compare.ts";
import type { Gen } from "../draw.ts";
import {
  anything,
  arrayOf,
  builtin,
  callback,
  collection,
  data,
  either,
  iteratee,
  list,
  object,
  oneOf,
  path,
  primitive,
  record,
  SYMBOL,
  toArguments,
} from "../pool.ts";

const unusual = either(
  (d) => ({
    constructor: record(d),
    prototype: record(d),
    ["__proto__"]: record(d),
    a: 1,
  }),
  (d) => ({
    a: { constructor: 1, ["__proto__"]: record(d) },
    b: [record(d), record(d)],
  }),
  (d) =>
    Object.assign(Object.create({ [SYMBOL]: 1, b: record(d) }), { a: [1, 2] }),
  (d) => Object.assign([1, 2], { [SYMBOL]: 1, a: record(d) }),
  (d) => Object.assign(callback(d), record(d)),
  (d) => ({ a: callback(d), b: { c: callback(d) }, c: 1 }),
  (d) => ({ a: d.watch(() => ({ b: callback(d) })) }),
  (d) => ({ a: Object.freeze(record(d)), b: Object.seal([1, record(d)]) }),
  (d) => {
    const twice = record(d);
    return { a: twice, b: twice };
  },
  () => {
    function Shape() {}
    Shape.prototype = { constructor: Shape, a: 1, b: { c: 2 } };
    return Shape.prototype;
  },
);
const subject = either(object, object, collection, unusual, builtin);
const anyPath = either(
  path,
  path,
  oneOf(
    "constructor",
    "prototype",
    "__proto__",
    "a.constructor",
    "constructor.a",
    "prototype.b.c",
    "a.__proto__",
    "a.b.c",
    "b.0",
    "b[0].b.c",
    "x.b.c",
    "a[-1]",
    "a[1.5]",
    ".a",
    "a.",
    "a[]",
  ),
  (d) => [d.pick(["a", "b"]), Object(d.pick([0, -0, "c"]))],
);
const paths = either(
  anyPath,
  arrayOf(anyPath, 3),
  (d) => toArguments(...d.list(anyPath, 2)),
);
const container: Gen = (d) =>
  d.watch(d.pick([Object, () => undefined, () => [], () => 1, () => null]));

/** Whether lodash's `omit` would delete from an object that it has not copied. */
function omitReachesInput([source, ...rest]: any[]): boolean {
  return lodash.flatten(rest).some((path: any) => {
    const keys = lodash.attempt(() =>
      lodash.toPath(Array.isArray(path) ? path : lodash.toString(path))
    );
    if (lodash.isError(keys)) return false;
    let value = source;
    for (const key of keys.slice(0, -1)) {
      value = value?.[key];
      if (lodash.isObject(value) && !lodash.isPlainObject(value)) return true;
    }
    return false;
  });
}

/** An heir of a built-in has none of its slots, so it is written out in parts. */
function observeHeir(call: () => any): unknown {
  const heir = call();
  const prototype = Object.getPrototypeOf(heir);
  return [
    Object.entries(heir),
    prototype.constructor?.name,
    Object.keys(prototype),
  ];
}

export const specs: Specs = {
  ...each("assign assignIn extend defaults", {
    args: [subject, subject, subject],
  }),
  ...each("assignWith assignInWith extendWith", {
    args: [subject, subject, either(subject, callback), callback],
  }),
  ...each(
    "keys keysIn values valuesIn toPairs toPairsIn entries entriesIn functions functionsIn invert",
    { args: [subject] },
  ),
  ...each("findKey findLastKey mapKeys mapValues pickBy omitBy invertBy", {
    args: [subject, iteratee],
  }),
  ...each("forIn forInRight forOwn forOwnRight", {
    args: [subject, either(callback, iteratee)],
  }),
  ...each("has hasIn unset", { args: [subject, anyPath] }),
  ...each("get result", {
    args: [subject, anyPath, either(primitive, callback)],
  }),
  ...each("at pick", { args: [subject, paths, paths] }),
  omit: {
    args: [subject, paths, paths],
    differs: (args) =>
      omitReachesInput(args) && "`omit` does not change its input",
  },
  create: { args: [subject, subject], observe: observeHeir },
  invoke: {
    args: [
      subject,
      either(anyPath, oneOf("slice", "b.slice", "sum")),
      anything,
    ],
  },
  set: { args: [subject, anyPath, data] },
  setWith: { args: [subject, anyPath, data, container] },
  update: { args: [subject, anyPath, callback] },
  updateWith: { args: [subject, anyPath, callback, container] },
  transform: {
    args: [subject, callback, either(data, oneOf(undefined))],
    observe(call, _, [source, , accumulator]) {
      return lodash.isObject(source) && accumulator == null
        ? observeHeir(call)
        : call();
    },
  },
  zipObjectDeep: { args: [arrayOf(anyPath), list] },
};
