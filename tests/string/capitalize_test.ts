import { assertEquals } from "@std/assert";
import { capitalize, lowerFirst, upperFirst } from "@scope/toolkit/string";

Deno.test("the first letter may be astral or carry a mark", () => {
  assertEquals(capitalize("𐐨𐐀"), "𐐀𐐨");
  assertEquals(capitalize("e\u0301TE\u0301"), "E\u0301te\u0301");
  assertEquals(capitalize("ΩΣ"), "Ως");
  assertEquals(upperFirst("𐐨𐐀"), "𐐀𐐀");
  assertEquals(lowerFirst("𐐀𐐀"), "𐐨𐐀");
});
