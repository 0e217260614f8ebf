import { assertEquals } from "@std/assert";
import * as _ from "@scope/toolkit/compat";
import { is } from "./_exact_type.ts";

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
const mixed = [1, "a", null];
const isText = (value: unknown): value is string => typeof value === "string";

Deno.test("compat's searches narrow by type guards and take shorthands", () => {
  is<string[]>()(_.filter(mixed, isText));
  is<string[]>()(_.filter({ a: 1, b: "b" }, isText));
  is<string | undefined>()(_.find(mixed, isText));
  is<[string[], (number | null)[]]>()(_.partition(mixed, isText));
  is<[User[], User[]]>()(_.partition(users, "id"));
  is<User[]>()(_.filter(missing, { home: { city: "c" } }));
  is<User[]>()(_.filter(users, (user) => user.name));
  is<User[]>()(_.filter(byName, ["home.city", "c"]));
  is<User[]>()(_.reject(frozen, "name"));
  is<User | undefined>()(_.find(byName, (user, key) => user.name === key));
  is<User | undefined>()(_.findLast<User>(users, { id: 1 }, 0));
  is<(string | number | null)[]>()(_.filter(mixed, Boolean));
  assertEquals([
    _.every(point, (n) => n > 0),
    _.some(users, { id: 1 }),
    _.includes(point, 1),
    _.includes("ab", "b"),
  ], [true, true, true, true]);
});

Deno.test("compat's aggregations infer their results", () => {
  is<Record<string, User[]>>()(_.groupBy(users, "name"));
  is<Record<string, User[]>>()(_.groupBy(byName, (user) => user.id));
  is<Record<string, User>>()(_.keyBy(missing, "id"));
  is<Record<string, number>>()(_.countBy([1.5], Math.floor));
  is<number>()(_.reduce(users, (sum, user) => sum + user.id, 0));
  is<string[]>()(
    _.reduce(point, (keys, _n, key) => [...keys, key], [] as string[]),
  );
  is<number | undefined>()(_.reduceRight([1], (a, b) => a + b));
  is<string>()(
    _.reduce<User, string>(frozen, (text, user) => text + user.name, ""),
  );
  is<User[]>()(_.sortBy(users, "name", (user) => user.id));
  is<User[]>()(_.sortBy(frozen, ["name", (user) => user.id]));
  is<User[]>()(_.sortBy(byName, [(user) => user.id, "name"]));
  is<User[]>()(
    _.orderBy(users, ["home.city", (user) => user.id], ["asc", "desc"]),
  );
  is<User[]>()(_.orderBy(byName, (user) => user.id, "desc"));
  is<number>()(_.sample([1, 2] as [number, number]));
  is<User | undefined>()(_.sample(byName));
  is<number[]>()(_.shuffle(point));
  assertEquals(is<number[]>()(_.invokeMap([1], () => 2)), [2]);
  // @ts-expect-error: not a direction
  _.orderBy(users, "id", "down");
});
