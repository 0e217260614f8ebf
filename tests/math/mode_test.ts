import { assertEquals } from "@std/assert";
import { mode, modeBy } from "@scope/toolkit/math";

Deno.test("mode lists ties in order of appearance", () => {
  assertEquals(mode([]), []);
  assertEquals(mode([2, 1]), [2, 1]);
  assertEquals(mode([NaN, "1", 1, "__proto__", "__proto__", NaN]), [
    NaN,
    "__proto__",
  ]);
  const rows = [1, 2, 2, 1, 3].map((id, at) => ({ id, at }));
  assertEquals(modeBy(rows, (row) => row.id), [rows[0], rows[1]]);
  assertEquals(modeBy(rows, "id"), [rows[0], rows[1]]);
});
