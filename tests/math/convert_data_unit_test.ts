import { assertEquals } from "@std/assert";
import { convertDataUnit } from "@scope/toolkit/math";

Deno.test("convertDataUnit converts exactly in both bases", () => {
  assertEquals(convertDataUnit(1, "KB", "bit"), 8192);
  assertEquals(convertDataUnit(8, "bit", "B", "decimal"), 1);
  assertEquals(convertDataUnit(3, "bit", "bit"), 3);
  assertEquals(convertDataUnit(1, "YB", "B"), 2 ** 80);
  assertEquals(convertDataUnit(1, "B", "GB"), 2 ** -30);
  assertEquals(convertDataUnit(1.005, "KB", "B", "decimal"), 1005);
  assertEquals(convertDataUnit(-1, "B", "YB", "decimal"), -1e-24);
  assertEquals(convertDataUnit(Infinity, "B", "KB", "decimal"), Infinity);
});
