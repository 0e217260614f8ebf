import { assertEquals } from "@std/assert";
import { sortByLocale } from "@scope/toolkit/array";

Deno.test("sortByLocale follows the language and the options", () => {
  assertEquals(sortByLocale(["b", "C", "a"]), ["a", "b", "C"]);
  assertEquals(sortByLocale(["z", "ä"], undefined, { locale: "de" }), [
    "ä",
    "z",
  ]);
  assertEquals(sortByLocale(["ä", "z"], undefined, { locale: "sv" }), [
    "z",
    "ä",
  ]);
  assertEquals(sortByLocale([2, 10]), [10, 2]);
  assertEquals(sortByLocale([10, 2], undefined, { locale: "en-u-kn" }), [
    2,
    10,
  ]);
  const rows = [null, "v2", NaN, "v10", undefined].map((name) => ({
    file: { name },
  }));
  assertEquals(
    sortByLocale(rows, "file.name", { numeric: true, order: "desc" }).map((
      row,
    ) => row.file.name),
    ["v10", "v2", null, NaN, undefined],
  );
});
