import { assertEquals } from "@std/assert";
import lodash from "lodash";
import ours, * as named from "@scope/toolkit/compat";
import { specs } from "./_differential/all_specs.ts";
import { compare } from "./_differential/compare.ts";

/** Members of `_` that main_test.ts holds to lodash's: they take no data. */
const ABOUT_THE_LIBRARY = [
  "_",
  "noConflict",
  "runInContext",
  "templateSettings",
  "VERSION",
];

Deno.test("every name of lodash is compared", () => {
  assertEquals(
    [...Object.keys(specs), ...ABOUT_THE_LIBRARY].sort(),
    Object.keys(lodash).sort(),
  );
});

Deno.test("_ has lodash's members, and its wrappers have lodash's methods", () => {
  assertEquals(Object.keys(ours).sort(), Object.keys(lodash).sort());
  assertEquals(
    Object.keys(ours.prototype).sort(),
    Object.keys(lodash.prototype).sort(),
  );
});

Deno.test("each named export is the member of _ of that name", () => {
  assertEquals(
    Object.keys(lodash).filter((name) =>
      Reflect.get(named, name) !== Reflect.get(ours, name)
    ).sort(),
    ["_", "noConflict", "runInContext"],
  );
});

Deno.test("each named export can be read from _, which is the module under require", () => {
  const missing = Object.entries(named).filter(([name, value]) =>
    name !== "default" && Reflect.get(ours, name) !== value
  );
  assertEquals(missing, []);
});

for (const [name, spec] of Object.entries(specs)) {
  Deno.test(`compat ${name} agrees with lodash in a chain`, () => {
    compare(name, spec, "implicit");
    compare(name, spec, "explicit");
  });
}
