import { assertEquals } from "@std/assert";
import { chain, mapKeys, mapValues } from "@scope/toolkit/compat";
import { is } from "../_exact_type.ts";

interface User {
  name: string;
  age: number;
  home?: { city: string; rooms: { size: number }[] };
  pair: [string, number];
}

const user: User = { name: "ann", age: 30, pair: ["a", 1] };
const users: Record<string, User> = { ann: user };

Deno.test("compat mapValues infers from callbacks and shorthands", () => {
  assertEquals(
    is<{ a: string }>()(mapValues({ a: 1 }, (n, key) => key + n)),
    { a: "a1" },
  );
  is<Record<string, number>>()(mapValues(users, "age"));
  is<{ user: string | undefined }>()(mapValues({ user }, "home.city"));
  is<{ user: boolean }>()(mapValues({ user }, { age: 30 }));
  is<number>()(mapValues([user], (item) => item.age)[0]);
  is<Record<string, number>>()(
    mapValues<Record<string, User>, number>(users, (item) => item.age),
  );
  is<Record<string, User>>()(
    mapKeys(users, (item, key) => item.name + key.length),
  );
});

Deno.test("compat mapValues takes no callback for a matcher", () => {
  const lists: { a?: number[] } = { a: [1, 2] };
  const lengths = mapValues(lists, (list: number[]) => list.length);
  assertEquals(is<{ a?: number }>()(lengths), { a: 2 });
  const chained = chain(lists).mapValues((list: number[]) => list.length)
    .value();
  assertEquals(is<{ a?: number }>()(chained), { a: 2 });
});
