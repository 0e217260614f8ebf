// deno-lint-ignore-file no-explicit-any
import lodash from "lodash";
import { each, type Specs } from "../compare.ts";
import type { Draw, Gen } from "../draw.ts";
import {
  anything,
  arrayOf,
  callback,
  either,
  iteratee,
  key,
  number,
  object,
  oneOf,
  path,
  primitive,
  record,
  shorthand,
  small,
  text,
} from "../pool.ts";
import { describeError } from "../snapshot.ts";

/** Observes a function's result by calling it, as a method, on a few sets of arguments. */
const calledWith = (...gens: Gen[]) => (call: () => any, d: Draw) => {
  const made = call();
  return [0, 1, 2].map(() => {
    const args = gens.map((gen) => gen(d));
    try {
      return made.apply({ self: 1 }, args);
    } catch (error) {
      return describeError(error);
    }
  });
};

const subject = either(record, record, object, anything);
const withMethods: Gen = (d) => ({
  a: callback(d),
  b: { c: callback(d) },
  c: callback(d),
  n: 1,
});
const isHuge = (value: unknown) =>
  Math.abs(lodash.attempt(lodash.toFinite, value) as number) > 1e4;
const callbacks = either(callback, callback, arrayOf(callback, 3));
const iteratees = either(iteratee, arrayOf(iteratee, 3));

/** With one argument, `mixin` writes to the library itself: note what it adds and undo it. */
function mixedIn(call: () => any, d: Draw) {
  const targets = [d.lib, d.lib.prototype];
  const saved = targets.map((target) => ({ ...target }));
  const result = { value: undefined, changed: [] as string[] };
  try {
    const value = call();
    result.value = value === d.lib ? "the library" : value;
  } finally {
    targets.forEach((target, i) => {
      for (const name of Object.keys(target)) {
        if (target[name] === saved[i][name]) continue;
        result.changed.push(name);
        if (Object.hasOwn(saved[i], name)) target[name] = saved[i][name];
        else delete target[name];
      }
    });
  }
  result.changed.sort();
  return result;
}

export const specs: Specs = {
  attempt: {
    args: [
      either(callback, (d) => {
        const thrown = primitive(d);
        return () => {
          throw thrown;
        };
      }),
      anything,
      anything,
    ],
  },
  bindAll: {
    args: [withMethods, either(oneOf("a", "c"), arrayOf(key, 2)), oneOf("c")],
    observe(call) {
      const result = call();
      return [result, lodash.isFunction(result?.c) && result.c.call(null, 1)];
    },
  },
  cond: {
    args: [arrayOf((d) => [iteratee(d), callback(d)], 3)],
    observe: calledWith(subject, small),
  },
  conforms: {
    args: [(d) => Object.fromEntries(d.list(() => [key(d), callback(d)], 2))],
    observe: calledWith(subject),
  },
  constant: { args: [anything], observe: calledWith(anything) },
  defaultTo: { args: [either(primitive, oneOf(NaN, null)), anything] },
  ...each("flow flowRight", {
    args: [callbacks, callbacks, callbacks],
    observe: calledWith(subject, small),
  }),
  ...each("identity noop stubArray stubFalse stubObject stubString stubTrue", {
    args: [anything],
  }),
  iteratee: {
    args: [either(iteratee, shorthand)],
    observe: calledWith(subject),
  },
  method: {
    args: [path, small, small],
    observe: calledWith(either(withMethods, subject)),
  },
  methodOf: {
    args: [either(withMethods, subject), small],
    observe: calledWith(path),
  },
  mixin: {
    args: [
      either(object, withMethods, () => function () {}),
      withMethods,
      (d) => ({ chain: !d.int(2) }),
    ],
    observe: mixedIn,
  },
  nthArg: { args: [number], observe: calledWith(small, text, small) },
  ...each("over overEvery overSome", {
    args: [iteratees, iteratees],
    observe: calledWith(subject, small),
  }),
  property: { args: [path], observe: calledWith(subject) },
  propertyOf: { args: [subject], observe: calledWith(path) },
  ...each("range rangeRight", {
    args: [number, number, either(number, oneOf(0.1, -0.3))],
    tooBig: (args) => args.slice(0, 2).some(isHuge),
  }),
  times: { args: [number, iteratee] },
  toPath: {
    args: [
      either(
        path,
        (d) =>
          d.list(oneOf("a", ".", "[", "]", "0", "-1.5", "'", '"', "\\", " "), 8)
            .join(""),
      ),
    ],
  },
  uniqueId: {
    args: [primitive],
    observe(call) {
      const [first, second] = [call(), call()].map((id) => String(id));
      return [first.replace(/\d+$/, ""), first === second];
    },
  },
};
