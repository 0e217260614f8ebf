// deno-lint-ignore-file no-explicit-any
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import lodash from "lodash";
import * as compat from "@scope/toolkit/compat";

const _: any = compat;

class Shape {
  area() {}
}

Deno.test("compat omit copies what it deletes from", () => {
  class User {
    name = "ann";
    secret = 1;
  }
  class Vault {
    #user = new User();
    get user() {
      return this.#user;
    }
  }
  const data = {
    list: [{ a: 1, b: 2 }, { a: 3 }],
    user: new User(),
    vault: new Vault(),
    error: Object.assign(new Error("failed"), { token: 1 }),
    map: Object.assign(new Map([[1, 2]]), { token: 1 }),
    run: Object.assign(() => {}, { token: 1, retries: 2 }),
  };
  const paths = [
    "list[0].a",
    "user.secret",
    "vault.user.secret",
    "error.token",
    "map.token",
    "run.token",
  ];
  const result = _.omit(data, paths);
  for (const path of paths) {
    assertEquals(
      [_.hasIn(data, path), _.hasIn(result, path)],
      [true, false],
      path,
    );
  }
  assertEquals(result.list, [{ b: 2 }, { a: 3 }]);
  assertStrictEquals(result.list[1], data.list[1]);
  assert(result.user instanceof User);
  assertEquals([result.error.message, result.map.get(1), result.run.retries], [
    "failed",
    2,
    2,
  ]);
  assertStrictEquals(_.omit(data, "list[0].missing").list, data.list);
});

Deno.test("compat omit gives lodash's result through arrays and instances", () => {
  const make = () => ({
    a: [{ b: [1, 2], c: 3 }, 4],
    d: Object.assign(new Shape(), { e: { f: 5, g: 6 } }),
    frozen: Object.freeze([1]),
  });
  for (
    const paths of [["a[0].b[0]", "a[0].c"], ["a[1]"], [
      "d.e.f",
      "a.length",
      "frozen[0]",
    ]]
  ) {
    const data = make();
    assertEquals(_.omit(data, paths), lodash.omit(make(), paths));
    assertEquals(data, make());
  }
});
