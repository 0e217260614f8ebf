// deno-lint-ignore-file no-explicit-any
// Gives each function that copies, merges or freezes the types that programs
// have: generics, interfaces, unions, optional keys, index signatures, readonly
// tuples, `any`, and the results of other functions.
import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  clone,
  cloneDeep,
  cloneDeepWith,
  deepFreeze,
  type DeepReadonly,
  groupBy,
  mapValues,
  merge,
  type Merged,
  type MergeOptions,
  mergeOptions,
  type MergeSkipNullish,
  mergeSkipNullish,
  mergeWith,
  omit,
  pick,
  toMerged,
} from "@scope/toolkit";
import { toDefaulted } from "@scope/toolkit/compat";

interface Config {
  host: string;
  retry: { times: number; delay?: number };
  tags?: string[];
}
type Shape = { kind: "circle"; radius: number } | { kind: "box"; side: number };
interface Tree {
  id: number;
  children: Tree[];
  parent?: Tree;
}

const config = (): Config => ({ host: "a", retry: { times: 1 } });
const overrides: Partial<Config> = { host: "b" };
const overridden = { ...config(), host: "b" };
const shape = () => ({ kind: "circle", radius: 1 }) as Shape;
const counts = (): Record<string, number> => ({ a: 1 });
const pair = [1, "a"] as const;
const anything = (): any => ({ a: 1 });
const usual = () => undefined;

Deno.test("a generic wrapper returns the type that its caller wrote", () => {
  const wrappers: (<C extends object>(a: C, b: Partial<C>) => C)[] = [
    (a, b) => toMerged(a, b),
    (a, b) => toMerged(a, b, { arrays: "replace", share: true }),
    (a, b) => merge(cloneDeep(a), b),
    (a, b) => mergeWith(clone(a), b, usual),
    (a, b) => mergeOptions(a, b),
    (a, b) => mergeSkipNullish(a, b),
    (a, b) => mergeSkipNullish(a, null, b, b),
    (a, b) => toDefaulted(b, a),
    (a, b) => deepFreeze(toMerged(cloneDeepWith(a, usual), b)),
    (a, b) => toMerged(toMerged(a, b), b),
  ];
  for (const wrap of wrappers) {
    assertEquals(wrap(config(), overrides), overridden);
  }
});

Deno.test("a generic wrapper may take overrides that are missing", () => {
  const wrappers: (<C extends object>(a: C, b?: Partial<C>) => C)[] = [
    (a, b) => mergeOptions(a, b),
    (a, b) => mergeSkipNullish(a, b),
    (a, b) => toMerged(a, b ?? {}),
    (a, b) => merge(a, b ?? {}),
  ];
  for (const wrap of wrappers) assertEquals(wrap(config()), config());
});

Deno.test("generic code can read the result, and name its type", () => {
  function hosts<C extends Config>(a: C): string[] {
    return [
      toMerged(a, { port: 1 }).host,
      toMerged({ port: 1 }, a).host,
      merge(a, { port: 1 }).host,
      mergeOptions(a, { port: 1 }).host,
      mergeSkipNullish(a, { port: 1 }).host,
      deepFreeze(a).host,
      cloneDeep(a).host,
    ];
  }
  assertEquals(new Set(hosts(config())), new Set(["a"]));

  function both<A extends object, B extends object>(a: A, b: B) {
    const intersections: (A & B)[] = [
      toMerged(a, b),
      mergeOptions(a, b),
      mergeSkipNullish(a, b),
      merge(a, b),
      mergeWith(a, b, usual),
    ];
    const merged: Merged<A, B> = toMerged(a, b);
    const options: MergeOptions<A, B> = mergeOptions(a, b);
    const layers: MergeSkipNullish<[A, B]> = mergeSkipNullish(a, b);
    const frozen: DeepReadonly<B> = deepFreeze(b);
    const readonly: Readonly<B> = deepFreeze(b);
    return { intersections, merged, options, layers, frozen, readonly };
  }
  const { merged, options, layers, frozen } = both({ a: 1 }, { a: "s" });
  assertType<IsExact<typeof merged, { a: string }>>(true);
  assertType<IsExact<typeof options, { a: string }>>(true);
  assertType<IsExact<typeof layers, { a: string }>>(true);
  assertEquals([merged, options, layers], [frozen, frozen, frozen]);
});

Deno.test("where the two types contradict one another, a merge has the source's", () => {
  const nulled = merge({ x: null, y: 1 }, { x: "s" });
  assertType<IsExact<typeof nulled, { x: string; y: number }>>(true);
  const changed = merge({ a: 1 }, { a: "s" });
  assertType<IsExact<typeof changed.a, string>>(true);
  const nested = mergeWith({ n: { a: 1, b: 1 } }, { n: { a: "s" } }, usual);
  assertType<IsExact<typeof nested.n.a, string>>(true);
  const skipped = merge({ a: 1 }, { a: undefined });
  assertType<IsExact<typeof skipped.a, number>>(true);
  const items = merge({ list: [1, 2] }, { list: ["s"] });
  assertType<IsExact<typeof items.list[0], number | string>>(true);
  const tagged = merge({ on: false, n: 1 } as const, { on: true } as const);
  assertEquals<[true, 1]>([tagged.on, tagged.n], [true, 1]);
  assertEquals([nulled.y, changed.a, nested.n.b, skipped.a], [1, "s", 1, 1]);
  assertEquals(items.list, ["s", 2]);
});

Deno.test("where they agree, a merge in place has both", () => {
  const agreed = merge(config(), { port: 1 });
  assertType<IsExact<typeof agreed, Config & { port: number }>>(true);
  const tree = (): Tree => ({ id: 1, children: [] });
  const trees: Tree[] = [merge(tree(), tree()), toMerged(tree(), tree())];
  assertEquals(trees, [tree(), tree()]);
  assertEquals(merge<Config, Partial<Config>>(config(), overrides), overridden);
  assertEquals(
    [config(), overridden].reduce((a, b) => merge(a, b)),
    overridden,
  );
});

Deno.test("an interface and its optional keys survive", () => {
  const results: Config[] = [
    toMerged(config(), overrides),
    toMerged(config(), { host: "b", retry: {} }),
    merge(config(), overrides),
    mergeWith(config(), overrides, usual),
    mergeOptions(config(), overrides),
    mergeSkipNullish(config(), overrides),
    toDefaulted(overrides, config()),
    clone(overridden),
    cloneDeep(overridden),
  ];
  for (const result of results) assertEquals(result, overridden);
  const { tags } = toMerged(config(), overrides);
  assertType<IsExact<typeof tags, string[] | undefined>>(true);
  const frozen = deepFreeze(config()).tags;
  assertType<IsExact<typeof frozen, readonly string[] | undefined>>(true);
  const filled = toDefaulted({ a: undefined, b: null }, { a: 1, b: 1 });
  assertType<IsExact<typeof filled, { a: number; b: null }>>(true);
});

Deno.test("a union of objects can still be told apart", () => {
  const size = (s: Shape) => s.kind === "circle" ? s.radius : s.side;
  const id = { id: 1 };
  const results: Shape[] = [
    toMerged(shape(), id),
    toMerged(id, shape()),
    merge(shape(), id),
    mergeWith(shape(), id, usual),
    mergeOptions(shape(), id),
    mergeSkipNullish(id, shape()),
    toDefaulted(shape(), id),
    deepFreeze(shape()),
    cloneDeep(shape()),
  ];
  assertEquals(new Set(results.map(size)), new Set([1]));
  assertEquals(merge(shape(), { kind: "circle" as const }).radius, 1);
  const same: Shape = merge(shape(), shape());
  assertEquals(size(same), 1);
});

Deno.test("an index signature stays, beside the named keys", () => {
  const results: Record<string, number>[] = [
    toMerged(counts(), counts()),
    toMerged(counts(), { a: 1 }),
    merge(counts(), { a: 1 }),
    mergeOptions(counts(), counts()),
    mergeSkipNullish(counts(), counts()),
    toDefaulted(counts(), counts()),
    deepFreeze(counts()),
    cloneDeep(counts()),
  ];
  for (const result of results) assertEquals(result, counts());
  const route: { path: string; [key: string]: unknown } = { path: "/" };
  const paths: string[] = [
    toMerged(route, { n: 1 }).path,
    mergeOptions(route, { n: 1 }).path,
    mergeSkipNullish(route, { n: 1 }).path,
    deepFreeze(route).path,
  ];
  assertEquals(paths, ["/", "/", "/", "/"]);
});

Deno.test("a readonly tuple keeps its items", () => {
  const copies = [
    clone(pair),
    cloneDeep(pair),
    deepFreeze(pair),
    toMerged({ pair: [0] }, { pair }, { arrays: "replace" }).pair,
    toMerged({}, { pair }).pair,
    merge({}, { pair }).pair,
    mergeOptions({}, { pair }).pair,
    mergeSkipNullish({}, { pair }).pair,
  ];
  assertType<IsExact<typeof copies[number], readonly [1, "a"]>>(true);
  for (const copy of copies) assertEquals(copy, pair);
});

Deno.test("any gives a result that can be read", () => {
  const values: number[] = [
    toMerged(anything(), {}).a,
    toMerged({}, anything()).a,
    merge(anything(), {}).a,
    merge({}, anything()).a,
    mergeWith({}, anything(), usual).a,
    mergeOptions(anything(), {}).a,
    mergeOptions({}, anything()).a,
    mergeSkipNullish({}, anything()).a,
    toDefaulted(anything(), {}).a,
    deepFreeze(anything()).a,
    cloneDeep(anything()).a,
  ];
  assertEquals(new Set(values), new Set([1]));
  const unknown = deepFreeze(1 as unknown);
  assertType<IsExact<typeof unknown, unknown>>(true);
});

Deno.test("the results of other functions can be merged, and fed on", () => {
  const rows = [{ role: "admin" as "admin" | "guest", id: 1 }];
  const byRole = () => groupBy(rows, (row) => row.role);
  const joined = toMerged(byRole(), byRole(), { arrays: "concat" });
  assertEquals(joined.admin?.map((row) => row.id), [1, 1]);
  assertEquals(mapValues(joined, (group) => group.length), { admin: 2 });
  assertEquals(deepFreeze(byRole()).admin?.[0].id, 1);
  const halves: Config[] = [
    toMerged(pick(config(), ["host"]), omit(config(), ["host"])),
    mergeOptions(pick(config(), ["host"]), omit(config(), ["host"])),
  ];
  assertEquals(halves, [config(), config()]);
  const thawed = toMerged(deepFreeze(config()), { retry: { delay: 5 } });
  assertEquals(thawed.retry.times + thawed.retry.delay, 6);
});

Deno.test("a generic's constraint gives way to the source, and lends nothing", () => {
  function read<C extends { x: string }>(c: C, extra?: { port: number }) {
    // @ts-expect-error: the extra options may be missing.
    mergeOptions(c, extra).port?.toFixed();
    return [
      toMerged(c, { x: 1 }).x.toFixed(),
      mergeOptions(c, { x: 1 }).x.toFixed(),
      mergeSkipNullish(c, { x: 1 }).x.toFixed(),
      mergeSkipNullish(c, { x: null }).x.trim(),
      mergeOptions(c, undefined).x.trim(),
      toMerged(c, { x: undefined }).x.trim(),
      toMerged({ x: null }, c).x.trim(),
    ];
  }
  assertEquals(new Set(read({ x: "1" })), new Set(["1"]));

  function layer<T>(a: Record<string, T>): Record<string, T> {
    return toMerged(a, merge(cloneDeep(a), a));
  }
  assertEquals(layer(counts()), counts());
});

Deno.test("in generic code, a merge in place is interchangeable with T & S", () => {
  function latest<A extends object, B extends object>(a: A, b: B, both: A & B) {
    const history = [merge(a, b)];
    history.push(both);
    return history;
  }
  assertEquals(latest({ a: 1 }, { b: 1 }, { a: 2, b: 2 })[1].b, 2);
});

Deno.test("passed as a callback, each keeps its precision", () => {
  const apply = <A, B, R>(fn: (a: A, b: B) => R, a: A, b: B) => fn(a, b);
  const values: number[] = [
    apply(merge, { a: 1 }, { b: 1 }).b,
    apply(toMerged, { a: 1 }, { b: 1 }).b,
    apply(mergeOptions, { a: 1 }, { b: 1 }).b,
    apply(mergeSkipNullish, { a: 1 }, { b: 1 }).b,
    [{ b: 1 }].map(deepFreeze)[0].b,
    [{ b: 1 }].map(cloneDeep)[0].b,
  ];
  assertEquals(new Set(values), new Set([1]));
});
