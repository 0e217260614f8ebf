import { assertEquals } from "@std/assert";
import { reactive } from "@vue/reactivity";
import { toPairs, toPairsIn } from "@scope/toolkit/compat";

Deno.test("compat's toPairs reads a reactive Map or Set", () => {
  assertEquals(toPairs(reactive(new Map([["a", 1]]))), [["a", 1]]);
  assertEquals(toPairsIn(reactive(new Set(["a"]))), [["a", "a"]]);
});
