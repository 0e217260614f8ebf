import { assertEquals } from "@std/assert";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

// Each is one line, in which `a = 1` or the like is used or is not.
const USED = [
  "if ((a = 1)) f();",
  "while ((a = f())) f();",
  "for (; (a = f());) f();",
  "f(a = 1);",
  "const b = a = 1;",
  "b = a += 1;",
  "function g() { return a ??= 1; }",
  "function h() { throw a = 1; }",
  "f(() => a = 1);",
  "f((f(), a = 1));",
  "f() && (a = 1);",
  "(a ||= []).push(1);",
  "f([a] = [1]);",
];
const NOT_USED = [
  "a = 1;",
  "a ??= 1;",
  "[a, b] = [b, a];",
  "({ a } = b);",
  "for (a = 0; a < 1; a += 1) f();",
  "for (a = 0, b = 0; a < 1; a += 1, b += 1) f();",
  "f((a = 1, a));",
  "f(() => { a = 1; });",
  "function i(c = 1, { d = 2 } = {}) {}",
  "class J { c = 1; }",
  "f(a === 1);",
];

Deno.test("deno lint refuses just the assignments whose value is used", () => {
  const lines = [...USED, ...NOT_USED];
  const folder = mkdtempSync(join(tmpdir(), "lint-"));
  const file = join(folder, "sample.ts");
  writeFileSync(file, lines.join("\n"));
  const { stdout } = spawnSync(
    resolve("node_modules/.bin/deno"),
    ["lint", "--json", "--config", "deno.json", file],
    { encoding: "utf8" },
  );
  rmSync(folder, { recursive: true });

  const flagged = [];
  for (const { code, range } of JSON.parse(stdout).diagnostics) {
    if (code === "house/no-used-assignment") {
      flagged.push(lines[range.start.line - 1]);
    }
  }
  assertEquals(flagged, USED);
});
