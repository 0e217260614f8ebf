import { assertEquals, assertThrows } from "@std/assert";
import { transformCase } from "@scope/toolkit/string";
import { bad } from "./_text.ts";

Deno.test("transformCase follows its separators and rules", () => {
  assertEquals(transformCase("foo bar baz"), "FooBarBaz");
  assertEquals(
    transformCase(" get  USER ", [" ", ""], ["lower", "upper"]),
    "getUser",
  );
  assertEquals(
    transformCase("My Name", [" ", "-"], ["lower", "lower"]),
    "my-name",
  );
  assertEquals(
    transformCase("my name", [" ", "_"], ["upper", "lower"]),
    "My_name",
  );
  assertEquals(
    transformCase("my name", [" ", "_"], ["upper", "upper"]),
    "MY_NAME",
  );
  assertEquals(transformCase("my_name", ["_", " "]), "My Name");
  assertEquals(transformCase("a.b", [".", "$&"]), "A$&B");
  assertEquals(transformCase("e\u0301𐐨", ["", " "]), "E\u0301 𐐀");
  assertEquals(transformCase(""), "");
});

Deno.test("transformCase names a bad separator or rule", () => {
  assertThrows(
    () => transformCase("a", bad("_")),
    TypeError,
    "separators must",
  );
  assertThrows(
    () => transformCase("a", bad([" "])),
    TypeError,
    "separators[1]",
  );
  assertThrows(
    () => transformCase("a", undefined, ["upper", bad("title")]),
    RangeError,
    'caseRules[1] must be one of "upper", "lower": got "title"',
  );
});
