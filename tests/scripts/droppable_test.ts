import { assertEquals } from "@std/assert";
import { runInNewContext } from "node:vm";
import { makeDroppable } from "../../scripts/package/droppable.ts";

const marked = (code: string) => `/* @__PURE__ */ (() => (${code}))()`;

Deno.test("the build marks the values that a bundler would keep", () => {
  const values = ["2 ** 32", "a.b", "f()", "[...a]", "{ [a]: 1 }", "`${a}`"];
  for (const value of [...values, "/* @__PURE__ */ f(a.b)"]) {
    const bare = value.replace("/* @__PURE__ */ ", "");
    assertEquals(
      makeDroppable(`export const x = ${value};`),
      `export const x = ${marked(bare)};`,
    );
  }
});

Deno.test("the build leaves the values that a bundler can drop", () => {
  const values = ["-1", "/a/", "[a, { b, c: 1 }]", "() => f()"];
  for (const value of [...values, '/* @__PURE__ */ f("a", b)']) {
    const code = `const x = ${value};`;
    assertEquals(makeDroppable(`/** A comment. */\n${code}`), code);
  }
});

Deno.test("marked declarations keep their names and their meaning", () => {
  const code = makeDroppable(`
    let a = 1 + 1, b;
    class Failure extends Error { static self = Failure; }
    a++;
    [a, b, Failure.name, Failure.self === Failure].join();
  `);
  assertEquals(runInNewContext(code), "3,,Failure,true");
});
