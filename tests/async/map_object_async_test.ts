import { assertEquals } from "@std/assert";
import { mapKeysAsync, mapValuesAsync } from "@scope/toolkit/async";
import { after } from "./_helpers.ts";

Deno.test("of two properties that get one key, the later wins, whichever ends first", async () => {
  assertEquals(await mapKeysAsync({ a: 0, b: 9 }, (n) => after(n, "k")), {
    k: 9,
  });
  assertEquals(await mapKeysAsync({ a: 9, b: 0 }, (n) => after(n, "k")), {
    k: 0,
  });
});

Deno.test("mapValuesAsync and mapKeysAsync write any key as data", async () => {
  const object = await mapKeysAsync({ a: 1 }, () => "__proto__");
  assertEquals(Object.entries(await mapValuesAsync(object, String)), [[
    "__proto__",
    "1",
  ]]);
});
