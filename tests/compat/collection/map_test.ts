// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import * as _ from "@scope/toolkit/compat";
import { is } from "../_exact_type.ts";

interface User {
  id: number;
  name: string;
  tags: string[];
  home: { city: string; zip: number };
}
const users: User[] = [{
  id: 1,
  name: "a",
  tags: ["x"],
  home: { city: "c", zip: 1 },
}];
const frozen: readonly User[] = users;
const missing = undefined as User[] | null | undefined;
const byName: Record<string, User> = { a: users[0] };
const point: { x: number; y: number } = { x: 1, y: 2 };

Deno.test("compat's map infers from functions and shorthands", () => {
  is<number[]>()(
    _.map(users, (user, index, all) => user.id + index + all.indexOf(user)),
  );
  is<number[]>()(_.map(frozen, (user, index) => user.id + index));
  is<number[]>()(_.map(missing, "id"));
  is<string[]>()(_.map(byName, "name"));
  is<string[]>()(_.map(byName, (user, key) => user.name + key.trim()));
  is<number[]>()(_.map(point, (n) => n * 2));
  is<any[]>()(_.map(users, "home.city"));
  is<boolean[]>()(_.map(users, { id: 1 }));
  is<boolean[]>()(_.map(users, ["id", 1]));
  is<User[]>()(_.map(users));
  is<number[]>()(_.map(point));
  is<string[]>()(_.map("ab", (letter) => letter.toUpperCase()));
  is<string[]>()(_.map<User, string>(users, (user) => user.name));
  is<any[]>()(_.map(users as any, (user) => user.name));
  is<any[]>()(_.map(users as any, "name"));
  is<number[][]>()(_.map([[1, 2]] as number[][], _.take));
  is<[string, string]>()(_.map([1, 2], String));
  const pluck = <T, K extends keyof T>(items: T[], key: K): T[K][] =>
    _.map(items, key);
  assertEquals(is<string[]>()(pluck(users, "name")), ["a"]);
  // @ts-expect-error: users have no such property
  _.map(users, (user) => user.age);
});

Deno.test("compat's map takes no callback for a matcher", () => {
  const lists: { a?: number[] } = { a: [1, 2] };
  assertEquals(is<number[]>()(_.map(lists, (list: number[]) => list.length)), [
    2,
  ]);
  is<number[]>()(_.chain(lists).map((list: number[]) => list.length).value());
});
