// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  assign,
  assignWith,
  at,
  defaults,
  findKey,
  forOwn,
  get,
  has,
  invertBy,
  mapKeys,
  mapValues,
  omit,
  omitBy,
  pick,
  pickBy,
  result,
  set,
  toPairs,
  transform,
  values,
} from "@scope/toolkit/compat";

interface User {
  name: string;
  age: number;
  home?: { city: string; rooms: { size: number }[] };
  pair: [string, number];
}

const user: User = { name: "ann", age: 30, pair: ["a", 1] };
const maybe = user as User | null;
const users: Record<string, User> = { ann: user };

/** Compiles only if the value's type is exactly `Expected`. */
function typed<Expected>() {
  return <Actual>(
    value: Actual,
    ..._wrong: IsExact<Actual, Expected> extends true ? [] : [never]
  ) => value;
}

Deno.test("compat get infers from a literal path", () => {
  assertEquals(typed<string>()(get(user, "name")), "ann");
  typed<string | undefined>()(get(maybe, "name"));
  typed<string | undefined>()(get(user, "home.city"));
  typed<number | undefined>()(get(user, "home.rooms[0].size"));
  typed<number | undefined>()(get(user, ["home", "rooms", 0, "size"]));
  typed<number>()(get(user, "pair.1"));
  typed<string>()(get([user], "[0]['name']"));
  typed<User>()(get([user], 0));
  typed<User>()(get(users, "ann"));
  typed<number>()(get(users, "ann.age"));
  typed<number>()(get({ "a.b": 1 }, "a.b"));
  typed<string | null>()(get(user, "home.city", null));
  typed<number>()(get(maybe, "age", 0 as number));
  typed<number>()(get(users, "ann.age", 0 as number));
  typed<any>()(get(user, "name" as string));
  typed<any>()(get(user, ["name"] as string[]));
  typed<any>()(get(user as any, "a.b"));
  typed<any>()(get(user as unknown, "a.b", 1));
  typed<number>()(get<User, "age">(user, "age"));
  const read = <T extends object, K extends keyof T>(item: T, key: K): T[K] =>
    get(item, key);
  assertEquals(read(user, "age"), 30);
});

Deno.test("compat has narrows, and leaves the other branch usable", () => {
  const value: unknown = user;
  assertEquals<unknown>(has(value, "age") && value.age, 30);
  assertEquals(has(user, "age") ? user.age : user.name, 30);
  assertEquals(has(user, ["home", "city"]), false);
});

Deno.test("compat pick and omit keep the keys' types", () => {
  assertEquals(
    typed<{ name: string; age: number }>()(pick(user, "name", ["age"])),
    { name: "ann", age: 30 },
  );
  typed<Partial<User>>()(pick(maybe, "name"));
  typed<Partial<User>>()(pick(user, "home.city"));
  typed<{ name: string; age: number }>()(omit(user, "home", "pair"));
  typed<{ name: string; age: number }>()(omit(user, ["home", "pair"]));
  typed<Partial<User>>()(omit(user, ["home"] as string[]));
  typed<Partial<User>>()(omitBy(user, (value) => value === undefined));
  typed<Record<string, User>>()(pickBy(users, { age: 30 }));
  const mixed: Record<string, string | null> = {};
  typed<Record<string, string>>()(
    pickBy(mixed, (value): value is string => !!value),
  );
});

Deno.test("compat mapValues infers from callbacks and shorthands", () => {
  assertEquals(
    typed<{ a: string }>()(mapValues({ a: 1 }, (n, key) => key + n)),
    { a: "a1" },
  );
  typed<Record<string, number>>()(mapValues(users, "age"));
  typed<{ user: string | undefined }>()(mapValues({ user }, "home.city"));
  typed<{ user: boolean }>()(mapValues({ user }, { age: 30 }));
  typed<number>()(mapValues([user], (item) => item.age)[0]);
  typed<Record<string, number>>()(
    mapValues<Record<string, User>, number>(users, (item) => item.age),
  );
  typed<Record<string, User>>()(
    mapKeys(users, (item, key) => item.name + key.length),
  );
});

Deno.test("compat's other object functions infer their results", () => {
  const merged = assign({ a: 1 }, { b: "x" });
  assertType<IsExact<typeof merged.b, string>>(true);
  assertEquals(defaults({}, maybe, { extra: true }).extra, true);
  typed<number>()(assignWith({ a: 1 }, { b: 2 }, (old, next) => old ?? next).b);
  typed<User[]>()(values(users));
  assertEquals([users].map(values), [[user]]);
  typed<[string, User][]>()(toPairs(users));
  typed<[number, string][]>()(toPairs(new Map([[1, "a"]])));
  typed<number[]>()(at([1, 2], 0, [1]));
  typed<string[]>()(at(user, "name"));
  typed<{ a: number }>()(set({ a: 1 }, "a", 2));
  typed<string>()(result<string>(user, "name"));
  typed<string | undefined>()(findKey(users, (item) => item.age > 1));
  typed<User | null>()(forOwn(maybe, (_, key) => key.length));
  typed<Record<string, string[]>>()(invertBy(users, (item) => item.age));
  typed<number[]>()(
    transform(users, (ages, item) => ages.push(item.age), [] as number[]),
  );
});
