import { assertEquals, assertThrows } from "@std/assert";
import { once } from "@scope/toolkit/function";

Deno.test("once never runs twice, after a throw or from within", () => {
  let runs = 0;
  const failing = once((): unknown => {
    throw new RangeError(`run ${++runs}`);
  });
  assertThrows(failing, RangeError, "run 1");
  assertEquals(failing(), undefined);
  const nested: () => unknown[] = once(() => [nested()]);
  assertEquals(nested(), [undefined]);
});
