import { assertEquals, assertThrows } from "@std/assert";
import { pipe } from "@scope/toolkit";
import * as it from "@scope/toolkit/iter";

Deno.test("reduce with no initial value starts from the first item", () => {
  const trace = it.reduce((
    all: unknown,
    item: unknown,
    index,
  ) => [all, item, index]);
  assertEquals(trace(["a", "b"]), ["a", "b", 1]);
  assertEquals(trace(["a"]), "a");
  assertThrows(() => trace([]), TypeError, "source must not be empty");
  assertEquals(pipe([], it.reduce(() => undefined, undefined)), undefined);
});
