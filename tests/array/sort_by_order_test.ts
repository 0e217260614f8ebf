import { assertEquals } from "@std/assert";
import { sortByOrder } from "@scope/toolkit/array";

Deno.test("sortByOrder puts unlisted items last, in their own order", () => {
  assertEquals(sortByOrder([9, 1, NaN, 8, 2, 1], [2, NaN, 1, 2, 5]), [
    2,
    NaN,
    1,
    1,
    9,
    8,
  ]);
  const rows = ["x", "b", "__proto__", "b"].map((id, at) => ({ id, at }));
  assertEquals(
    sortByOrder(rows, ["__proto__", "b"], "id").map((row) => row.at),
    [2, 1, 3, 0],
  );
});
