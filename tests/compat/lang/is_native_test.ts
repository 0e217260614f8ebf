import { withProperty } from "../../_support/replace.ts";
import { assertThrows } from "@std/assert";
import ours from "@scope/toolkit/compat";

Deno.test("isNative refuses to guess under core-js", () => {
  withProperty(globalThis, "__core-js_shared__", {}, () => {
    assertThrows(() => ours.isNative(Date), Error, "Unsupported core-js use");
  });
});
