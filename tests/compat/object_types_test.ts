import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  assign,
  assignWith,
  at,
  defaults,
  findKey,
  forOwn,
  invertBy,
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
import { is } from "./_exact_type.ts";

interface User {
  name: string;
  age: number;
  home?: { city: string; rooms: { size: number }[] };
  pair: [string, number];
}

const user: User = { name: "ann", age: 30, pair: ["a", 1] };
const maybe = user as User | null;
const users: Record<string, User> = { ann: user };

Deno.test("compat pick and omit keep the keys' types", () => {
  assertEquals(
    is<{ name: string; age: number }>()(pick(user, "name", ["age"])),
    { name: "ann", age: 30 },
  );
  is<Partial<User>>()(pick(maybe, "name"));
  is<Partial<User>>()(pick(user, "home.city"));
  is<{ name: string; age: number }>()(omit(user, "home", "pair"));
  is<{ name: string; age: number }>()(omit(user, ["home", "pair"]));
  is<Partial<User>>()(omit(user, ["home"] as string[]));
  is<Partial<User>>()(omitBy(user, (value) => value === undefined));
  is<Record<string, User>>()(pickBy(users, { age: 30 }));
  const mixed: Record<string, string | null> = {};
  is<Record<string, string>>()(
    pickBy(mixed, (value): value is string => !!value),
  );
});

Deno.test("compat's other object functions infer their results", () => {
  const merged = assign({ a: 1 }, { b: "x" });
  assertType<IsExact<typeof merged.b, string>>(true);
  assertEquals(defaults({}, maybe, { extra: true }).extra, true);
  is<number>()(assignWith({ a: 1 }, { b: 2 }, (old, next) => old ?? next).b);
  is<User[]>()(values(users));
  assertEquals([users].map(values), [[user]]);
  is<[string, User][]>()(toPairs(users));
  is<[number, string][]>()(toPairs(new Map([[1, "a"]])));
  is<number[]>()(at([1, 2], 0, [1]));
  is<string[]>()(at(user, "name"));
  is<{ a: number }>()(set({ a: 1 }, "a", 2));
  is<string>()(result<string>(user, "name"));
  is<string | undefined>()(findKey(users, (item) => item.age > 1));
  is<User | null>()(forOwn(maybe, (_, key) => key.length));
  is<Record<string, string[]>>()(invertBy(users, (item) => item.age));
  is<number[]>()(
    transform(users, (ages, item) => ages.push(item.age), [] as number[]),
  );
});
