import { assertEquals } from "@std/assert";
import { truncate } from "@scope/toolkit/compat";
import { foreign } from "../../_support/realm.ts";

Deno.test("compat truncate takes a foreign pattern, or one that can match nothing", () => {
  assertEquals(
    truncate("ab cd ef", { length: 7, separator: foreign("/ /") }),
    "ab...",
  );
  assertEquals(
    truncate("ab cdef gh", { length: 7, separator: /(?= )/ }),
    "ab...",
  );
});
