import assert from "node:assert/strict";
import { symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { config, root } from "../../scripts/project.mjs";
import { consumer, exec, pack, scratch } from "./consumer.mjs";

const tarball = pack();
const project = consumer(tarball);

function assertWorks(folder) {
  for (const runtime of ["node", "bun"]) {
    assert.equal(exec(folder, runtime, "use_import.mjs"), "import works\n");
    assert.equal(exec(folder, runtime, "use_require.cjs"), "require works\n");
  }
}

const packed = exec(root, "tar", "-tzf", tarball).trim().split("\n");

test("the tarball holds the two builds and no tests or tools", () => {
  const others = packed
    .filter((file) =>
      !/^package\/(esm|script)\/(?!tests|bench|scripts|examples)/.test(file)
    );
  assert.deepEqual(others.sort(), [
    "package/LICENSE",
    "package/README.md",
    "package/package.json",
  ]);
});

test("the tarball holds no file that a resolver does not need", () => {
  const count = (pattern) => packed.filter((file) => pattern.test(file)).length;
  // Each of lodash's paths needs files of its own. Other code is joined.
  const code = count(/^(?!.*\/by_name\/).*\.js$/);
  assert.ok(code <= 64, `${code} files of code`);
  assert.ok(packed.length <= 3000, `${packed.length} files`);
  assert.equal(count(/_dnt|\.map$|(?<!\.d)\.ts$/), 0);
});

test("the tarball works under import and require, on Node and Bun", () => {
  assertWorks(project);
});

test("Deno runs the tarball as an npm package", () => {
  const output = exec(project, "deno", "run", "-A", "use_import.mjs");
  assert.equal(output, "import works\n");
});

test("a git install works under import and require, on Node and Bun", () => {
  assertWorks(consumer(`git+${pathToFileURL(root)}`, "--allow-git=root"));
});

test("npm pack builds the package first", () => {
  const clone = scratch();
  exec(root, "git", "clone", "--quiet", root, clone);
  symlinkSync(join(root, "node_modules"), join(clone, "node_modules"), "dir");
  const [{ files }] = Object.values(
    JSON.parse(exec(clone, "npm", "pack", "--dry-run", "--json", "--silent")),
  );
  assert.ok(files.some(({ path }) => path === "esm/mod.js"));
});

test("Deno finds the checkout as a jsr: package through links", () => {
  const folder = scratch();
  writeFileSync(
    join(folder, "deno.json"),
    JSON.stringify({ links: [relative(folder, root)] }),
  );
  const program = `import { chunk } from "jsr:${config.name}";
    import _ from "jsr:${config.name}/compat";
    console.log(JSON.stringify(_(chunk([1, 2, 3], 2)).map("length").value()));`;
  assert.equal(exec(folder, "deno", "eval", program), "[2,1]\n");
});

test("publint finds nothing", () => {
  exec(root, "publint", "run", tarball, "--strict");
});

test("arethetypeswrong finds nothing", () => {
  exec(
    root,
    "attw",
    tarball,
    "--no-definitely-typed",
    "--include-entrypoints",
    "./compat/get",
    "./compat/get.js",
    "./compat/fp/get",
  );
});
