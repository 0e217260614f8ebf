import { assertEquals } from "@std/assert";
import { withSignal } from "@scope/toolkit/async";

Deno.test("withSignal with no signal just waits", async () => {
  assertEquals(await withSignal(Promise.resolve(1), undefined), 1);
});
