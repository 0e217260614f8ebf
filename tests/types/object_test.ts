// Gives each function of `object` the types that real programs have: a constrained
// generic, an interface, a union, optional keys, an index signature, a readonly
// tuple, `any`, and the results of other functions. Copying, merging and key case
// have tables of their own.

// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  applyPatch,
  type Change,
  countBy,
  createTransformer,
  diff,
  type EntryKey,
  type FilteredObject,
  findKey,
  flattenObject,
  get,
  groupBy,
  has,
  invert,
  invertPatch,
  isNil,
  isNotNil,
  isString,
  type JSONPatchOperation,
  keyBy,
  mapEntries,
  mapKeys,
  type MappedValues,
  mapValues,
  omit,
  omitBy,
  type OmitFromUnion,
  pick,
  pickBy,
  type PickFromUnion,
  set,
  setIn,
  sortKeys,
  toJSONPatch,
  toPath,
  transformObjectValues,
  unflattenObject,
  unset,
  type ValueAtPath,
} from "@scope/toolkit";

interface User {
  id: number;
  name: string;
  role: "admin" | "guest";
  address?: { city: string };
}
type Shape =
  | { kind: "circle"; radius: number }
  | { kind: "square"; side: number };
interface Route {
  name: string;
  path: string;
  [key: string]: unknown;
}

const user: User = { id: 1, name: "Ada", role: "admin" };
const shape = { kind: "circle", radius: 2 } as Shape;
const either = { a: 1 } as { a: number } | { b: string };
const optional: { a?: number[]; b?: number[] } = { a: [1] };
const route: Route = { name: "home", path: "/" };
const scores: Record<string, number> = { a: 1 };
const nullable = { a: "x", b: null } as { a: string | null; b: number | null };
const pair = [1, 2] as const;
const anything: any = { a: 1 };
const groups = groupBy([user], (row) => row.role);

/** Compiles if a value has exactly the type that is named. */
function typeOf<Actual>(_value: Actual) {
  return {
    is<Expected>(
      ..._mismatch: IsExact<Actual, Expected> extends true ? [] : [never]
    ) {},
  };
}

Deno.test("mapValues", () => {
  const lengths = <K extends string>(r: Record<K, string>): Record<K, number> =>
    mapValues(r, (text) => text.length);
  const texts = <O extends object>(o: O): Record<keyof O, string> =>
    mapValues(o, (_, key) => `${o[key]}`);
  const mapped = <O extends object>(
    o: O,
    fn: (value: O[keyof O], key: keyof O) => string,
  ): { [K in keyof O]: string } => mapValues(o, fn);
  const doubled = <O extends Record<string, number>>(
    o: O,
  ): MappedValues<O, number> => mapValues(o, (n) => n * 2);
  const wrapped = <V>(r: Record<string, V>): Record<string, V[]> =>
    mapValues(r, (value) => [value]);
  const sizes = <T, K extends string>(
    rows: T[],
    getKey: (row: T) => K,
  ): Partial<Record<K, number>> =>
    mapValues(groupBy(rows, getKey), (group) => group.length);
  const unchecked = <K extends string>(r: Record<K, string | undefined>) =>
    // @ts-expect-error: a value that may be undefined still says so.
    mapValues(r, (text) => text.length);
  assertEquals(lengths({ a: "xy" }), { a: 2 });
  assertEquals([texts({ a: 1 }), mapped({ a: 1 }, String)], [{ a: "1" }, {
    a: "1",
  }]);
  assertEquals([doubled({ a: 1 }), unchecked({ a: "xy" })], [{ a: 2 }, {
    a: 2,
  }]);
  assertEquals(wrapped(scores), { a: [1] });
  assertEquals(sizes([user], (row) => row.role), { admin: 1 });

  typeOf(mapValues(user, String))
    .is<{ id: string; name: string; role: string; address?: string }>();
  typeOf(mapValues(either, (value, key) => {
    typeOf(value).is<number | string>();
    typeOf(key).is<"a" | "b">();
    return true;
  })).is<{ a: boolean } | { b: boolean }>();
  typeOf(mapValues(shape, (_, key: keyof Shape) => key.length))
    .is<{ kind: number; radius: number } | { kind: number; side: number }>();
  typeOf(mapValues(optional, (list) => list.length)).is<
    { a?: number; b?: number }
  >();
  typeOf(mapValues(scores, (n) => n > 0)).is<Record<string, boolean>>();
  typeOf(mapValues(pair, (n) => n * 2)).is<Record<number, number>>();
  typeOf(mapValues(anything, (value) => value.x as number).a).is<number>();
  typeOf(mapValues(groups, (group) => group.length))
    .is<{ admin?: number; guest?: number }>();
  typeOf(mapValues(keyBy([user], (row) => row.role), (row) => row.id))
    .is<{ admin?: number; guest?: number }>();
  typeOf(mapValues(countBy([user], (row) => row.role), (n) => n / 2))
    .is<{ admin?: number; guest?: number }>();
  typeOf(mapValues(pickBy(nullable, isNotNil), (value) => value.toString()))
    .is<{ a?: string; b?: string }>();
});

Deno.test("a callback's key keeps its brand, and can index the object", () => {
  type Id = string & { brand: "id" };
  const byId = { a: 1 } as Record<Id, number>;
  typeOf(mapValues(byId, (_, id) => id)).is<Record<Id, Id>>();
  typeOf(findKey(byId, Boolean)).is<Id | undefined>();
  const again = <O extends Record<string, number>>(o: O) =>
    mapValues(o, (n, key) => n + o[key]);
  assertEquals(again({ a: 1 }), { a: 2 });
});

Deno.test("the keys that a union's members share can index it", () => {
  typeOf(mapValues(shape, (_, key) => shape[key]).kind).is<Shape["kind"]>();
  typeOf(findKey(shape, (value, key) => shape[key] === value))
    .is<"kind" | undefined>();
  assertEquals(pickBy(shape, (value, key) => shape[key] === value), shape);
  // An annotation takes the values of every member.
  const texts = mapValues(shape, (value: string | number) => `${value}`);
  assertEquals(texts, { kind: "circle", radius: "2" });
});

Deno.test("mapKeys", () => {
  const upper = <O extends object>(o: O): Record<string, O[keyof O]> =>
    mapKeys(o, (_, key) => key.toUpperCase());
  const prefixed = <K extends string, V>(r: Record<K, V>): Record<string, V> =>
    mapKeys(r, (_, key) => `x${key}`);
  assertEquals([upper({ a: 1 }), prefixed({ a: 1 })], [{ A: 1 }, { xa: 1 }]);

  typeOf(mapKeys(user, (_, key) => key).name)
    .is<string | number | { city: string } | undefined>();
  typeOf(mapKeys(either, (_, key) => key)).is<
    Record<"a" | "b", number | string>
  >();
  typeOf(mapKeys(shape, (_, key: keyof Shape) => key).kind).is<
    "circle" | "square"
  >();
  typeOf(mapKeys(optional, (list) => list.length)).is<
    Record<number, number[]>
  >();
  typeOf(mapKeys(scores, (n) => n + 1)).is<Record<number, number>>();
  assertEquals<unknown>(mapKeys(pair, (n) => n + 1), { 2: 1, 3: 2 });
  typeOf(mapKeys(anything, (_, key) => key)).is<Record<string, any>>();
  typeOf(mapKeys(groups, (group) => group[0].name).Ada[0]).is<User>();
});

Deno.test("mapEntries", () => {
  const boxed = <O extends object>(o: O): Record<string, O[keyof O][]> =>
    mapEntries(o, (value, key) => [key.toUpperCase(), [value]]);
  const lengths = <K extends string>(
    r: Record<K, string>,
  ): Partial<Record<K, number>> =>
    mapEntries(r, (text, key: K) => [key, text.length]);
  assertEquals([boxed({ a: 1 }), lengths({ a: "xy" })], [{ A: [1] }, { a: 2 }]);

  typeOf(mapEntries(user, (_, key) => [key, key.length]))
    .is<Partial<Record<keyof User, number>>>();
  typeOf(mapEntries(either, (value, key) => [key, value]))
    .is<{ a?: number | string; b?: number | string }>();
  typeOf(mapEntries(optional, (list, key) => [list.length, key]))
    .is<Record<number, "a" | "b">>();
  typeOf(mapEntries(scores, (n, key) => [key, n > 0])).is<
    Record<string, boolean>
  >();
  typeOf(mapEntries(pair, (n) => [n + 1, n])).is<Record<number, 1 | 2>>();
  typeOf(mapEntries(anything, (value, key) => [key, value])).is<
    Record<string, any>
  >();
  typeOf(mapEntries(groups, (group) => [group[0].name, group.length]))
    .is<Record<string, number>>();
});

Deno.test("findKey", () => {
  const first = <O extends object>(o: O): keyof O | undefined =>
    findKey(o, (_, key) => o[key]);
  const named = <O extends object>(o: O): EntryKey<O> | undefined =>
    findKey(o, Boolean);
  const positive = <K extends string>(r: Record<K, number>): K | undefined =>
    findKey(r, (n) => n > 0);
  const text = <O extends { id: number }>(o: O) =>
    findKey(o, (value) => typeof value === "string" && value.length > 0);
  assertEquals(text(user), "name");
  assertEquals([first(user), named(user), positive({ id: 1 })], [
    "id",
    "id",
    "id",
  ]);

  typeOf(findKey(user, (value) => value === 1)).is<keyof User | undefined>();
  typeOf(findKey(either, (value, key) => value === "x" || key === "b"))
    .is<"a" | "b" | undefined>();
  typeOf(findKey(shape, (_, key: keyof Shape) => key)).is<"kind" | undefined>();
  typeOf(findKey(optional, (list) => list.length)).is<"a" | "b" | undefined>();
  typeOf(findKey(scores, (n) => n > 0)).is<string | undefined>();
  typeOf(findKey({ 404: "gone" }, Boolean)).is<"404" | undefined>();
  assertEquals(findKey(pair, (n) => n > 1), "1");
  typeOf(findKey(anything, (value) => value.x)).is<string | undefined>();
  typeOf(findKey(groups, (group) => group.length)).is<
    User["role"] | undefined
  >();
});

Deno.test("pickBy and omitBy", () => {
  const truthy = <O extends object>(o: O): Partial<O> => pickBy(o, Boolean);
  const present = <O extends object>(o: O): Partial<O> => pickBy(o, isNotNil);
  const named = <O extends object>(o: O): FilteredObject<O> => omitBy(o, isNil);
  const explicit = <O extends object>(o: O): Partial<O> =>
    omitBy<O>(o, (_, key) => o[key] === null);
  const values = <V>(r: Record<string, V | null>): Record<string, V> =>
    pickBy(r, isNotNil);
  const large = <K extends string>(
    r: Record<K, number>,
  ): Partial<Record<K, number>> => omitBy(r, (n) => n < 10);
  for (const filter of [truthy, present, named, explicit, values]) {
    assertEquals(Object.keys((filter as typeof truthy)(nullable)), ["a"]);
  }
  assertEquals(large({ a: 1, b: 10 }), { b: 10 });

  typeOf(pickBy(user, (value, key) => value && key !== "id")).is<
    Partial<User>
  >();
  typeOf(pickBy(either, (value, key) => value === "x" || key === "b"))
    .is<{ a?: number } | { b?: string }>();
  typeOf(omitBy(either, (value, key) => value === 1 && key === "a"))
    .is<{ a?: number } | { b?: string }>();
  typeOf(omitBy(shape, (_, key: keyof Shape) => key)).is<Partial<Shape>>();
  typeOf(pickBy(optional, (list) => list.length)).is<typeof optional>();
  typeOf(omitBy(scores, (n) => n > 0)).is<Record<string, number>>();
  typeOf(pickBy(pair, (n) => n > 1)[1]).is<2>();
  typeOf(pickBy(anything, (value) => value.x)).is<any>();
  typeOf(pickBy(anything, isNotNil).a).is<any>();
  typeOf(pickBy(groups, (group) => group.length > 1)).is<typeof groups>();

  typeOf(pickBy(nullable, isNotNil)).is<{ a?: string; b?: number }>();
  typeOf(omitBy(nullable, isNil)).is<{ a?: string; b?: number }>();
  typeOf(pickBy(nullable, isString).a).is<string | undefined>();
  typeOf(pickBy(route, isString).other).is<string>();
  typeOf(pickBy({} as Record<string, number | null>, isNotNil))
    .is<Record<string, number>>();
  typeOf(pickBy(nullable, (value): value is string => value === "x").a)
    .is<string | undefined>();
});

Deno.test("pick", () => {
  const some = <O extends object, K extends keyof O>(
    o: O,
    keys: K[],
  ): Pick<O, K> => pick(o, keys);
  const named = <O extends object, K extends keyof O>(
    o: O,
    key: K,
  ): PickFromUnion<O, K> => pick(o, [key]);
  const id = <O extends { id: number }>(o: O): { id: number } =>
    pick(o, ["id"]);
  const ofUser = <K extends keyof User>(key: K): Pick<User, K> =>
    pick(user, [key]);
  for (
    const result of [
      some(user, ["id"]),
      named(user, "id"),
      id(user),
      ofUser("id"),
    ]
  ) {
    assertEquals(result, { id: 1 });
  }

  typeOf(pick(user, ["id", "address"])).is<
    { id: number; address?: { city: string } }
  >();
  typeOf(pick(shape, ["kind", "side"]))
    .is<{ kind: "circle" } | { kind: "square"; side: number }>();
  typeOf(pick(optional, ["a"])).is<{ a?: number[] }>();
  typeOf(pick(route, ["path"])).is<{ path: string }>();
  typeOf(pick(scores, ["a"])).is<{ a: number }>();
  typeOf(pick(pair, [0])[0]).is<1>();
  typeOf(pick(anything, ["a"]).a).is<any>();
  typeOf(pick(groups, ["admin"]).admin?.[0]).is<User | undefined>();
  typeOf(pick(omit(user, ["id"]), ["name"])).is<{ name: string }>();
});

Deno.test("omit", () => {
  const rest = <O extends object, K extends keyof O>(
    o: O,
    keys: K[],
  ): Omit<O, K> => omit(o, keys);
  const named = <O extends object, K extends keyof O>(
    o: O,
    key: K,
  ): OmitFromUnion<O, K> => omit(o, [key]);
  const name = <O extends User>(o: O): string => omit(o, ["id"]).name;
  const noId = <O extends User>(o: O): Omit<O, "id"> => omit(o, ["id"]);
  const ofUser = <K extends keyof User>(key: K): Omit<User, K> =>
    omit(user, [key]);
  const ofScores = <K extends string>(key: K): Omit<typeof scores, K> =>
    omit(scores, [key]);
  for (
    const result of [
      rest(user, ["id"]),
      named(user, "id"),
      noId(user),
      ofUser("id"),
    ]
  ) {
    assertEquals(result, { name: name(user), role: "admin" });
  }
  assertEquals(ofScores("a"), {});

  typeOf(omit(user, ["id", "role"])).is<
    { name: string; address?: { city: string } }
  >();
  typeOf(omit(shape, ["kind"])).is<{ radius: number } | { side: number }>();
  typeOf(omit(optional, ["a"])).is<{ b?: number[] }>();
  typeOf(omit(route, ["name"]).path).is<string>();
  typeOf(omit(route, ["name"]).name).is<unknown>();
  typeOf(omit(route, toPath("name")).path).is<unknown>();
  typeOf(omit(scores, ["a"]).b).is<number>();
  const fewer: Record<string, number> = omit(scores, toPath("a"));
  assertEquals(fewer, {});
  typeOf(omit(scores, toPath("a")).b).is<number>();
  typeOf(omit(pair, ["0"])[1]).is<2>();
  typeOf(omit(anything, ["a"]).b).is<any>();
  typeOf(omit(groups, ["guest"]).admin?.[0]).is<User | undefined>();
  const picked = pick(user, ["id", "name"]);
  typeOf(omit(picked, ["id"])).is<{ name: string }>();
});

Deno.test("invert", () => {
  const flipped = <K extends string, V extends string>(
    r: Record<K, V>,
  ): Record<V, K> => invert(r);
  const names = <O extends Record<keyof O, string> & object>(
    o: O,
  ): Record<O[keyof O], keyof O> => invert(o);
  assertEquals([flipped({ a: "x" }), names({ a: "x" })], [{ x: "a" }, {
    x: "a",
  }]);

  interface Codes {
    ok: 200;
    gone: 410;
  }
  typeOf(invert({ ok: 200, gone: 410 } as Codes)).is<
    Record<200 | 410, "ok" | "gone">
  >();
  typeOf(invert({ a: "x" } as { a: "x" } | { b: "y" })).is<
    Record<"x" | "y", "a" | "b">
  >();
  typeOf(invert({} as { a?: "x" })).is<{ x: "a" }>();
  typeOf(invert(scores)).is<Record<number, string>>();
  assertEquals(invert(["a", "b"] as const).b, "1");
  typeOf(invert(anything).a).is<string>();
  typeOf(invert(mapValues(user, String))).is<Record<string, keyof User>>();
  typeOf(invert(countBy([user], (row) => row.role))).is<
    Record<number, User["role"]>
  >();
  // @ts-expect-error: an object is no key.
  invert({ a: {} });
});

Deno.test("get", () => {
  const nested = <O extends { n: { x: number } }>(o: O): number =>
    get(o, "n.x");
  const listed = <O extends { n: { x: number } }>(o: O): number =>
    get(o, ["n", "x"]) + 0;
  const named = <O extends { n: { x: number } }>(o: O): ValueAtPath<O, "n"> =>
    get(o, "n");
  const key = <O, K extends keyof O>(o: O, k: K): O[K] => get(o, k);
  const text = <O, K extends keyof O & string>(o: O, k: K): O[K] => get(o, k);
  const orElse = <O, K extends keyof O>(o: O, k: K, other: O[K]): O[K] =>
    get(o, k, other);
  const ofUser = <K extends keyof User>(k: K): User[K] => get(user, k);
  const city = <O extends User>(o: O): string => get(o, "address.city", "none");
  const unchecked = <O extends User>(o: O): string =>
    // @ts-expect-error: the address may be missing.
    get(o, "address.city");
  const data = { n: { x: 1 } };
  assertEquals([nested(data), listed(data), named(data).x, ofUser("id")], [
    1,
    1,
    1,
    1,
  ]);
  assertEquals([key(pair, 0), text(user, "id"), orElse(user, "id", 0)], [
    1,
    1,
    1,
  ]);
  assertEquals([city(user), unchecked(user)], ["none", undefined]);

  typeOf(get(user, "name")).is<string>();
  typeOf(get(user, "address.city")).is<string | undefined>();
  typeOf(get(user, "address.city", null)).is<string | null>();
  typeOf(get(user, "typo")).is<unknown>();
  typeOf(get(shape, "kind")).is<"circle" | "square">();
  typeOf(get(shape, "radius")).is<number | undefined>();
  typeOf(get(optional, "a[0]")).is<number | undefined>();
  typeOf(get(route, "path")).is<string>();
  typeOf(get(scores, "a")).is<number | undefined>();
  typeOf(get(scores, "a", 0)).is<number>();
  typeOf(get(scores, "a" as string)).is<unknown>();
  typeOf(get({} as Record<string, User>, "a.name")).is<string | undefined>();
  typeOf(get(pair, "[1]")).is<2>();
  typeOf(get(pair, 1)).is<2>();
  typeOf(get([user], 1)).is<User | undefined>();
  typeOf(get(anything, "a.b")).is<any>();
  typeOf(get(user as unknown, "a.b")).is<unknown>();
  typeOf(get(user as User | null, "id")).is<number | undefined>();
  typeOf(get(groups, "admin[0].name")).is<string | undefined>();
  typeOf(get(user, toPath("id"))).is<unknown>();
});

Deno.test("has, set, setIn and unset", () => {
  const reset = <O extends object, K extends keyof O>(
    o: O,
    k: K,
    value: O[K],
  ): O => has(o, k) && unset(o, k) ? set(o, k, value) : o;
  const rename = <O extends User>(o: O): O => setIn(o, "name", "Grace");
  assertEquals(reset({ 7: "a" }, 7, "b"), { 7: "b" });
  assertEquals(rename(user).name, "Grace");

  typeOf(set({ ...user }, "id", 2).role).is<User["role"]>();
  typeOf(setIn(user, toPath("address.city"), "Oslo")).is<User>();
  typeOf(setIn(shape, "kind", "circle")).is<Shape>();
  typeOf(setIn(optional, ["b", 0], 1)).is<typeof optional>();
  typeOf(setIn(route, "path", "/a")).is<Route>();
  typeOf(setIn(pair, [0] as const, 1)).is<readonly [1, 2]>();
  typeOf(setIn(anything, "a", 1)).is<any>();
  typeOf(setIn(groups, "guest", [user])).is<typeof groups>();
  for (const value of [user, shape, optional, route, pair, anything, groups]) {
    assertEquals([has(value, "none"), unset(value, "none")], [false, false]);
  }
});

Deno.test("sortKeys", () => {
  const sorted = <O extends User>(o: O): O => sortKeys(o);
  assertEquals(sorted(user), user);
  typeOf(sortKeys(shape)).is<Shape>();
  typeOf(sortKeys(optional)).is<typeof optional>();
  typeOf(sortKeys(route)).is<Route>();
  typeOf(sortKeys(pair)[0]).is<1>();
  typeOf(sortKeys(anything)).is<any>();
  typeOf(sortKeys(groups)).is<typeof groups>();
});

Deno.test("flattenObject and unflattenObject", () => {
  const roundTrip = <O extends object>(o: O): Record<string, unknown> =>
    unflattenObject(flattenObject(o));
  const values = [
    user,
    shape,
    optional,
    route,
    pair,
    anything,
    groups,
  ] as const;
  for (const value of values) {
    assertEquals(Object.keys(roundTrip(value)), Object.keys(value));
  }
  typeOf(flattenObject(user, { preserveArrays: undefined })).is<
    Record<string, unknown>
  >();
});

Deno.test("transformObjectValues and createTransformer", () => {
  const parsed = <O extends object>(o: O): Record<keyof O, unknown> =>
    transformObjectValues(o);
  assertEquals(parsed({ a: "true" }), { a: true });

  const transformer = createTransformer({ id: (id: number) => id + 1 });
  typeOf(transformObjectValues(user, { transformer }).id).is<unknown>();
  const one: { a: unknown } | { b: unknown } = transformObjectValues(either);
  assertEquals(one, { a: 1 });
  typeOf(transformObjectValues(optional)).is<{ a?: unknown; b?: unknown }>();
  typeOf(transformObjectValues(scores)).is<Record<string, unknown>>();
  typeOf(transformObjectValues(pair).length).is<2>();
  typeOf(transformObjectValues(anything).a).is<unknown>();
  const typed = transformObjectValues<object, User>(flattenObject(user));
  assertType<IsExact<typeof typed, User>>(true);
});

Deno.test("diff, applyPatch, invertPatch and toJSONPatch", () => {
  const redo = <T>(before: T, after: T): T =>
    applyPatch(before, diff(before, after));
  const undo = <O extends User>(o: O, changes: readonly Change[]): O =>
    applyPatch(o, invertPatch(changes));
  const renamed = { ...user, name: "Grace" };
  const changes = diff(user, renamed);
  assertEquals([redo(user, renamed), undo(renamed, changes)], [renamed, user]);
  assertEquals(changes.map(({ value, oldValue }) => [value, oldValue]), [[
    "Grace",
    "Ada",
  ]]);

  typeOf(toJSONPatch(changes)).is<JSONPatchOperation[]>();
  typeOf(applyPatch(user, toJSONPatch(changes))).is<User>();
  typeOf(applyPatch(shape, diff(shape, either))).is<Shape>();
  typeOf(applyPatch(optional, [{ op: "remove", path: ["a"] }])).is<
    typeof optional
  >();
  typeOf(applyPatch(route, [{ op: "copy", from: "/name", path: "/id" }])).is<
    Route
  >();
  typeOf(applyPatch(pair, [{ op: "test", path: [0], value: 1 }] as const)).is<
    readonly [1, 2]
  >();
  typeOf(applyPatch(anything, JSON.parse("[]"))).is<any>();
  typeOf(applyPatch(groups, diff(groups, {}))).is<typeof groups>();
  // @ts-expect-error: a move needs a source.
  assertThrows(() => applyPatch(user, [{ op: "move", path: "/id" }]));
});
