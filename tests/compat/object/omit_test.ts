// deno-lint-ignore-file no-explicit-any
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import lodash from "lodash";
import * as compat from "@scope/toolkit/compat";
import { foreign } from "../../_support/realm.ts";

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

Deno.test("compat omit keeps the content of a built-in that it deletes from", () => {
  const builtins: [value: object, read: (value: any) => unknown][] = [
    [
      new RangeError("failed", { cause: 1 }),
      (
        error,
      ) => [lodash.isError(error), error.stack, error.message, error.cause],
    ],
    [
      new DOMException("stopped", "AbortError"),
      (error) => [error.name, error.message],
    ],
    [new Date(5), Number],
    [
      Object.assign(/a/g, { lastIndex: 2 }),
      (pattern) => [`${pattern}`, pattern.lastIndex],
    ],
    [new URL("https://example.com/a?b"), String],
    [new URLSearchParams("a=1"), String],
    [new Headers({ a: "1" }), Array.from],
    [new Set([1]), Array.from],
    [foreign("new Map([[1, 2]])"), (map) => map.get(1)],
    [Buffer.from("ab"), String],
    [new DataView(new Uint8Array([7]).buffer), (view) => view.getUint8(0)],
    [Object("ab"), String],
    [
      Object.assign(new Array(3), { 1: 1 }),
      (array) => [array.length, 0 in array, array[1]],
    ],
  ];
  for (const [value, read] of builtins) {
    const copy =
      _.omit({ value: Object.assign(value, { token: 1 }) }, "value.token")
        .value;
    assertEquals(["token" in value, "token" in copy], [true, false]);
    assertStrictEquals(
      Object.getPrototypeOf(copy),
      Object.getPrototypeOf(value),
    );
    assertEquals(read(copy), read(value));
  }
});
