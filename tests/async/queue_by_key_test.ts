import { assertEquals } from "@std/assert";
import { queueByKey } from "@scope/toolkit/async";
import { flush } from "./_helpers.ts";

Deno.test("queueByKey runs different keys at once", async () => {
  const started: string[] = [];
  const call = queueByKey(
    (name: string) => (started.push(name), flush()),
    (name) => name[0],
  );
  await Promise.all([call("a1"), call("a2"), call("b1")]);
  assertEquals(started, ["a1", "b1", "a2"]);
});
