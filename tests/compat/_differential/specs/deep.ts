// deno-lint-ignore-file no-explicit-any
import type { Spec, Specs } from "../compare.ts";
import { Draw, type Gen } from "../draw.ts";
import {
  anything,
  array,
  builtin,
  callback,
  data,
  either,
  key,
  list,
  object,
  oddObject,
  oneOf,
  path,
  primitive,
  record,
  small,
} from "../pool.ts";

class Tagged {
  a = 1;
  get [Symbol.toStringTag]() {
    return "Tagged";
  }
}
class Registry extends Map<unknown, unknown> {}
class Row extends Array {}

const exotic = either(
  () => new Tagged(),
  (d) => ({ a: small(d), [Symbol.toStringTag]: "Masked" }),
  (d) => Object.assign(new Registry([[1, record(d)]]), { b: record(d) }),
  (d) => Row.of(small(d), record(d)),
  (d) => Object.assign(new Date(5), { b: record(d) }),
  (d) => Object.assign(() => {}, { b: record(d) }),
  () => async () => {},
  () => /a/.exec("ba"),
  () => Object.assign(/a/g, { lastIndex: 1 }),
  (d) => new BigInt64Array(d.int(2)),
  (d) => new Uint8Array([1, 2, d.int(2)]).subarray(1),
  (d) => new DataView(new Uint8Array([d.int(2), 2, 3]).buffer, 1, 1),
  (d) => JSON.parse(`{ "__proto__": ${d.pick(["1", "{}"])}, "a": 1 }`),
  (d) => ({ constructor: d.pick([Row, { a: 1 }]) }),
  (d) => new RangeError(d.pick(["planted", "planted too"])),
);

const leaf = either(
  primitive,
  small,
  small,
  record,
  builtin,
  oddObject,
  exotic,
  list,
);

/** Every kind of container around every kind of value, with repeats and cycles. */
const tree: Gen = (d) => {
  const made: any[] = [];
  const grow = (depth: number): any => {
    if (made.length && !d.int(10)) return d.pick(made);
    if (!depth || !d.int(4)) return leaf(d);
    const node: any = d.pick([{}, {}, {}, [], [], new Map(), new Set()]);
    made.push(node);
    for (let count = d.int(4); count--;) {
      const child = grow(depth - 1);
      if (Array.isArray(node)) node.push(child);
      else if (node instanceof Map) node.set(d.int(3), child);
      else if (node instanceof Set) node.add(child);
      else node[d.pick(["a", "b", "c", key(d)])] = child;
    }
    return node;
  };
  return grow(3);
};

const value = either(tree, tree, tree, data, object, array, anything);

/** Changes one thing in some plain data: drops, adds, alters or reorders. */
function disturb(node: any, d: Draw): any {
  let level = node;
  for (let step = 0; step < 3 && level && typeof level === "object"; step++) {
    if (level instanceof Set || level instanceof Map) {
      level.delete([...level.keys()][0]);
      break;
    }
    if (
      !/^(Object|Array)$/.test(level.constructor?.name) ||
      Object.isFrozen(level)
    ) break;
    const name = d.pick([...Object.keys(level), "c"]);
    if (d.int(2)) level = level[name];
    else change(level, name, d);
  }
  return node;
}

function change(level: any, name: string, d: Draw): void {
  const heads = d.int(2) === 1;
  if (Array.isArray(level)) heads ? level.reverse() : level.pop();
  else if (heads) delete level[name];
  else level[name] = small(d);
}

/** Generators of equal or nearly equal values for the arguments of one call. */
const seeds = new WeakMap<Draw, number>();
const twin: Gen = (d) => {
  if (!seeds.has(d)) seeds.set(d, d.int(1e9));
  return value(new Draw(seeds.get(d)!, d.lib));
};
const nearTwin = either(
  twin,
  (d) => disturb(twin(d), d),
  (d) => disturb(twin(d), d),
  value,
);

const customizer = either(
  callback,
  (d) => d.watch(() => undefined),
  (d) =>
    d.watch((x) =>
      typeof x === "number" ? d.pick([x > 0, null, 7]) : undefined
    ),
);

/** Hides the stack, an object of each library's own, from the callbacks' log. */
function withoutStack(position: number): Spec["observe"] {
  return (call, _draw, args) => {
    args.forEach((fn, i) => {
      if (!i || typeof fn !== "function") return;
      args[i] = Object.assign(
        (...given: unknown[]) =>
          fn(...given.map((item, j) => j === position ? "stack" : item)),
        fn,
      );
    });
    return call();
  };
}

/** Applies a returned test to a near twin of its source, and to other values. */
const applied = (wrap: Gen): Spec["observe"] => (call, d) => {
  const test = call();
  return Array.from({ length: 6 }, () => test(either(wrap, wrap, value)(d)));
};

export const specs: Specs = {
  clone: { args: [value] },
  cloneDeep: { args: [value] },
  cloneWith: { args: [value, customizer], observe: withoutStack(3) },
  cloneDeepWith: { args: [value, customizer], observe: withoutStack(3) },
  isEqual: { args: [twin, nearTwin] },
  isEqualWith: { args: [twin, nearTwin, customizer], observe: withoutStack(5) },
  isMatch: { args: [twin, nearTwin] },
  isMatchWith: { args: [twin, nearTwin, customizer], observe: withoutStack(5) },
  matches: { args: [nearTwin], observe: applied(twin) },
  matchesProperty: {
    args: [
      either(path, oneOf("a", "b.c", ["b", "c"])),
      either(nearTwin, primitive),
    ],
    observe: applied((d) => ({ a: twin(d), b: { c: nearTwin(d) } })),
  },
  merge: { args: [twin, nearTwin, value] },
  mergeWith: { args: [twin, nearTwin, customizer], observe: withoutStack(5) },
  defaultsDeep: { args: [nearTwin, twin, value] },
};
