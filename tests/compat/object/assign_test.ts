// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import lodash from "lodash";
import * as compat from "@scope/toolkit/compat";

const _: any = compat;

Deno.test("assign passes over a key that a getter deletes, as lodash does", () => {
  const source = (): object => ({
    get a() {
      return delete (this as any).b;
    },
    b: 2,
  });
  assertEquals(
    Object.keys(_.assign({}, source())),
    Object.keys(lodash.assign({}, source())),
  );
});
