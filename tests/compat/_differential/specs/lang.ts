import type { Specs } from "../compare.ts";
import type { Gen } from "../draw.ts";
import {
  anything,
  builtin,
  callback,
  either,
  key,
  list,
  number,
  object,
  oneOf,
  Point,
  primitive,
  text,
} from "../pool.ts";

/** Values that pass for something they are not, and the rarer built-ins. */
const lookalike: Gen = (d) =>
  d.pick<() => unknown>([
    () => Object.assign(new Point(), { name: "a", message: d.pick(["b", 1]) }),
    () => ({ name: "a", message: "b" }),
    () => Object.assign(new Point(), { nodeType: d.pick([1, "1", 3]) }),
    () => ({ nodeType: 1 }),
    () => ({ length: d.int(2), splice() {} }),
    () => ({ [Symbol.toStringTag]: "Other" }),
    () => Object.assign(new Point(), { [Symbol.toStringTag]: "Other" }),
    () => Object.create({ constructor: d.pick([Object, Point, 1]) }),
    () => Object.create(Object.create(null)),
    () => Object.assign(function () {}.prototype, d.pick([{}, { a: 1 }])),
    () => ({ toString: () => "[object HostConstructor]" }),
    () => ({ a: 1, [Symbol.iterator]: () => [7, 8].values() }),
    () =>
      d.pick([
        async () => {},
        function* () {},
        async function* () {},
        class {},
      ]),
    () => d.pick([Math.max, Map, Point.bind(null), Math, JSON]),
    () => new WeakSet(),
    () => new BigInt64Array(d.int(2)),
    () => Object(d.pick([-0, ""])),
  ])();

const numeric = either(
  number,
  oneOf(2 ** 32, 2 ** 53, -(2 ** 53), Number.MAX_VALUE, Number.MIN_VALUE, -0.5),
  oneOf(
    "-0",
    "0b101",
    "0o17",
    "0X1F",
    "-0x1",
    "+0x1",
    "0b2",
    "1e3",
    "\n\u00a0 4\ufeff",
    "\u180e1",
    "\u200b1",
    "Infinity",
    "1_0",
    ".",
  ),
  (d) => {
    const value = either(primitive, object)(d);
    return d.pick<object>([{ valueOf: () => value }, {
      valueOf: 1,
      toString: () => "7",
    }]);
  },
);

const tests: Gen = (d) =>
  Object.fromEntries(d.list(() => [key(d), callback(d)], 3));

const each = (names: string, ...args: Gen[]): Specs =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, { args }]));

export const specs: Specs = {
  castArray: { args: [anything] },
  conformsTo: { args: [object, tests] },
  toArray: { args: [either(list, object, builtin, text, lookalike)] },
  ...each(
    "eq gt gte lt lte",
    either(numeric, primitive),
    either(numeric, primitive),
  ),
  ...each(
    "toFinite toInteger toLength toNumber toSafeInteger",
    either(numeric, anything),
  ),
  ...each(
    "isFinite isInteger isLength isNaN isSafeInteger",
    either(numeric, builtin, anything),
  ),
  ...each(
    `isArguments isArray isArrayBuffer isArrayLike isArrayLikeObject isBoolean
     isBuffer isDate isElement isEmpty isError isFunction isMap isNative isNil
     isNull isNumber isObject isObjectLike isPlainObject isRegExp isSet isString
     isSymbol isTypedArray isUndefined isWeakMap isWeakSet toPlainObject`,
    either(anything, builtin, lookalike),
  ),
  toString: { args: [either(anything, numeric)] },
};
