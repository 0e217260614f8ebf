// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as _ from "@scope/toolkit/compat";
import { is } from "./_exact_type.ts";

interface User {
  id: number;
  name: string;
  tags: string[];
}
const users: readonly User[] = [{ id: 1, name: "a", tags: ["x"] }, {
  id: 2,
  name: "b",
  tags: [],
}];
const missing = undefined as User[] | null | undefined;

Deno.test("compat's array types keep the item type of readonly and missing lists", () => {
  is<User[][]>()(_.chunk(users, 2));
  is<User[]>()(_.take(missing));
  is<User[]>()(_.dropWhile(users, { name: "a" }));
  is<User[]>()(_.takeRightWhile(users, (user, index) => user.id > index));
  is<User | undefined>()(_.first(users));
  is<number>()(_.head([1, "a"] as [number, string]));
  is<string>()(_.last([1, "a"] as [number, string]));
  is<User | undefined>()(_.last(missing));
  is<[string]>()(_.tail([1, "a"] as [number, string]));
  is<User[]>()(_.tail(users));
  is<string[]>()(_.uniq("aab"));
  is<number[]>()(_.reverse([1, 2]));
  is<number[]>()(_.concat([1], 2, [3]));
  is<string[]>()(_.compact(["a"] as (string | null | undefined | false)[]));
  is<string[]>()(_.fill([1, 2], "a"));
  is<(string | number)[]>()(_.fill([1, 2], "a", 1));
  is<User[]>()(_.pull([...users], users[0]));
  is<string[]>()(
    _.remove([1, "a"], (item): item is string => typeof item === "string"),
  );
  const taken = [[1, 2], [3]].map(_.take);
  assertType<IsExact<typeof taken, number[][]>>(true);
  assertEquals(taken, [[1], [3]]);
  // @ts-expect-error: a number is not a list
  _.chunk(5);
  // @ts-expect-error: the value is not of the item type
  _.indexOf([1], "1");
});

Deno.test("compat's array types infer the callbacks of set functions", () => {
  const ids = [{ id: 1 }];
  is<User[]>()(_.differenceBy(users, ids, "id"));
  is<User[]>()(_.differenceBy(users, ids, (item) => item.id));
  is<User[]>()(_.differenceBy(users, users, users, users, (item) => item.id));
  is<User[]>()(_.differenceBy(users, users));
  is<User[]>()(_.differenceWith(users, [1], (user, id) => user.id === id));
  is<User[]>()(_.intersectionBy(users, ids, (item) => item.id));
  is<User[]>()(_.intersectionBy(users, users, users, "id"));
  is<User[]>()(_.intersectionBy(users, users));
  is<User[]>()(_.intersectionWith(users, [1], (user, id) => user.id === id));
  is<User[]>()(_.unionBy(users, missing, "id"));
  is<User[]>()(_.unionBy(users, (user) => user.id));
  is<User[]>()(_.unionBy(users, users, users, users, (user) => user.id));
  is<User[]>()(_.unionBy(...[users, users], "id"));
  is<User[]>()(_.unionBy(users, users));
  is<User[]>()(_.unionWith(users, users, (a, b) => a.id === b.id));
  is<User[]>()(_.xorBy<User>(users, users, "id"));
  is<User[]>()(_.xorWith(users, users, Object.is));
  is<number[]>()(_.intersection(...[[1], [1, 2]]));
  is<User[]>()(_.pullAllBy([...users], ids, "id"));
  assertEquals(is<User[]>()(_.uniqBy(users, (user) => user.id)), [...users]);
});

Deno.test("compat's array types follow flattening and zipping", () => {
  is<number[]>()(_.flatten([1, [2]]));
  is<number[][]>()(_.flatten([[[1]], [[2]]]));
  is<string[]>()(_.flatten(users.map((user) => user.tags)));
  is<number[][]>()([[[1]], [[2]]].map(_.flatten));
  is<number[]>()(_.flatten<number>([1, [2]]));
  is<number[]>()(_.flattenDeep([1, [2, [3, [4]]]]));
  is<string[]>()(_.flattenDeep([["a"], [["b"]]]));
  is<number[]>()(_.flattenDeep<number>([1, [[2]]]));
  is<any[]>()(_.flattenDeep([] as any[]));
  type Tree = number | Tree[];
  is<number[]>()(_.flattenDeep([1] as Tree[]));
  is<[number | undefined, string | undefined][]>()(_.zip([1], ["a"]));
  is<(number | undefined)[][]>()(_.zip(...[[1], [2]] as number[][]));
  is<string[]>()(_.zipWith([1], ["a"], (n, text) => text.repeat(n)));
  is<[number[], string[]]>()(_.unzip([[1, "a"]]));
  is<number[][]>()(_.unzip([[1, 2]] as number[][]));
  is<number[]>()(_.unzipWith([[1], [2]], (a, b) => a + b));
  is<Record<string, number>>()(_.zipObject(["a"], [1]));
  is<Record<string, any>>()(_.fromPairs([["a", "b"]] as string[][]));
  assertEquals(is<Record<string, number>>()(_.fromPairs([["a", 1]])), { a: 1 });
});
