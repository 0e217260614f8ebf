import { assertEquals } from "@std/assert";
import { has } from "@scope/toolkit/compat";
import { is } from "../_exact_type.ts";

interface User {
  name: string;
  age: number;
  home?: { city: string; rooms: { size: number }[] };
  pair: [string, number];
}

const user: User = { name: "ann", age: 30, pair: ["a", 1] };

Deno.test("compat has narrows, and leaves the other branch usable", () => {
  const value: unknown = user;
  assertEquals<unknown>(has(value, "age") && value.age, 30);
  assertEquals(has(user, "age") ? user.age : user.name, 30);
  assertEquals(has(user, ["home", "city"]), false);
});

Deno.test("compat has keeps the types of declared keys and of a dictionary", () => {
  const scores: Record<string, number> = { ann: 1 };
  assertEquals(has(scores, "ann") && is<number>()(scores.ann), 1);
  assertEquals(has(user, "name") && is<string>()(user.name), "ann");
  assertEquals(has(user, "extra") && is<unknown>()(user.extra), false);
  const parsed = JSON.parse('{ "b": 2 }');
  assertEquals(has(parsed, "a") ? parsed.a : parsed.b, 2);
});
