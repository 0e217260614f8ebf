import { assertEquals } from "@std/assert";
import lodash from "lodash";
import { words } from "@scope/toolkit/compat";

Deno.test("compat words keeps contractions and ordinals as lodash does", () => {
  for (
    const text of [
      "it's I'LL we'd1 WE'D1 a'sb я's Я'S1",
      "1st 11th 14TH 2ndB 3RDa 4thx",
    ]
  ) {
    assertEquals(words(text), lodash.words(text));
  }
});
