import { compare, testDirectly } from "./_differential/compare.ts";
import { specs, variadicSpecs } from "./_differential/specs/array.ts";

testDirectly(specs);

Deno.test("compat's set functions agree with lodash on any number of lists", () => {
  for (const table of variadicSpecs) {
    for (const [name, spec] of Object.entries(table)) {
      compare(name, spec, "direct");
    }
  }
});
