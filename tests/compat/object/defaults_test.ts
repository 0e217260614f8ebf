import { assertEquals } from "@std/assert";
import { defaults } from "@scope/toolkit/compat";
import { is } from "../_exact_type.ts";

interface Options {
  retries?: number;
  name: string;
}

Deno.test("compat defaults has the properties of every source", () => {
  const given: Options = { name: "a" };
  const filled = defaults({}, given as Options | undefined, { retries: 3 });
  assertEquals([is<number>()(filled.retries), is<string>()(filled.name)], [
    3,
    "a",
  ]);
  is<boolean>()(
    defaults({ a: 1 }, { b: 1 }, { c: 1 }, { d: 1 }, { e: true }).e,
  );
  is<number>()(
    defaults<Options, { retries: number }>({ ...given }, { retries: 1 })
      .retries,
  );
  const layers = [given, given];
  assertEquals(defaults({}, ...layers).undeclared, undefined);
});

Deno.test("compat defaults works in a generic function", () => {
  const complete = <T extends object>(some: Partial<T>, all: T): T =>
    defaults({}, some, all);
  assertEquals(complete({ a: 2 }, { a: 1, b: 1 }), { a: 2, b: 1 });
});
