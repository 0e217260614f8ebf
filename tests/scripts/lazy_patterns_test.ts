import { assertEquals } from "@std/assert";
import { runInNewContext } from "node:vm";
import { deferPatterns } from "../../scripts/package/lazy_patterns.ts";

/** Runs the rewritten code, and notes each pattern that it constructs. */
function run(code: string) {
  const made: string[] = [];
  const context = {
    made,
    RegExp: function (source: string, flags: string) {
      made.push(`/${source}/${flags}`);
      return new RegExp(source, flags);
    },
  };
  const result = runInNewContext(deferPatterns(code), context);
  return { made, result: JSON.stringify(result) };
}

Deno.test("the build makes a Unicode pattern once, when it is first used", () => {
  const { made, result } = run(String.raw`
    const UNUSED = /\p{N}/u;
    const TABLE = [/\p{Lu}\//u, /b/];
    const LETTER = /\p{L}/uy;
    const before = made.length;
    LETTER.lastIndex = 1;
    [before, LETTER.test("1é"), LETTER.lastIndex, TABLE.map((p) => p.test("É/"))];
  `);
  assertEquals(result, "[0,true,2,[true,false]]");
  assertEquals(made, [String.raw`/\p{L}/uy`, String.raw`/\p{Lu}\//u`]);
});

Deno.test("the build leaves a pattern whose uses it cannot all rewrite", () => {
  for (
    const code of [
      String.raw`export const A = /\p{L}/u;`,
      String.raw`const A = /\p{L}/u; export { A };`,
      String.raw`const A = /\p{L}/u; export { A as B };`,
      String.raw`const A = /\p{L}/u; f({ A });`,
      String.raw`const A = /\p{L}/u; const { A: b } = f();`,
      String.raw`const A = /\p{L}/u; const f = (A) => A;`,
      String.raw`let A = /\p{L}/u; A = /b/;`,
      String.raw`const f = (text) => /\p{L}/u.test(text);`,
      "const A = /a/;",
    ]
  ) {
    assertEquals(deferPatterns(code), code);
  }
});
