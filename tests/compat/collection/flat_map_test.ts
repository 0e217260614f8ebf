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
const byName: Record<string, User> = { a: users[0] };

Deno.test("compat's flatMap infers the items of its results", () => {
  is<string[]>()(_.flatMap(users, (user) => user.tags));
  is<string[]>()(_.flatMap(users, "tags"));
  is<string[]>()(_.flatMap(byName, (user) => user.tags));
  is<number[]>()(_.flatMap(users, (user) => user.id ? [user.id] : []));
  is<number[]>()(_.flatMap([[1], [2]]));
  is<number[]>()(_.flatMap({ a: [1] }));
  is<number[]>()(_.flatMapDepth(users, (user) => [[user.id]], 2));
  assertEquals(is<number[]>()(_.flatMapDeep(users, (user) => [[user.id]])), [
    1,
  ]);
});

Deno.test("compat's flatMap takes no callback for a matcher", () => {
  const lists: { a?: number[] } = { a: [1, 2] };
  const same = (list: number[]) => list;
  assertEquals(is<number[]>()(_.flatMap(lists, same)), [1, 2]);
  is<number[]>()(_.flatMapDeep(lists, same));
  is<number[]>()(_.flatMapDepth(lists, same, 2));
  is<number[]>()(_.chain(lists).flatMap(same).value());
});
