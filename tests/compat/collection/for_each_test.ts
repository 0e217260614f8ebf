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

Deno.test("compat's forEach returns the type it was given", () => {
  is<User[]>()(_.forEach(users, (user, index) => user.id + index));
  is<readonly User[]>()(_.each(frozen, (user, index) => user.id + index));
  is<User[] | null | undefined>()(_.forEach(missing, (user) => user.id));
  is<Record<string, User>>()(
    _.forEachRight(byName, (user, key) => user.name + key.trim()),
  );
  _.forEach(
    undefined as typeof byName | undefined,
    (user, key) => user.name + key.trim(),
  );
  _.forEach(users as any, (user) => user.name);
  assertEquals(
    is<string>()(_.forEach("ab" as string, (letter) => letter.trim())),
    "ab",
  );
});
