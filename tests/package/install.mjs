import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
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

test("the tarball holds the two builds and no tests or tools", () => {
  const others = exec(root, "tar", "-tzf", tarball).trim().split("\n")
    .filter((file) =>
      !/^package\/(esm|script)\/(?!tests|bench|scripts|examples)/.test(file)
    );
  assert.deepEqual(others.sort(), [
    "package/LICENSE",
    "package/README.md",
    "package/package.json",
  ]);
});

test("the tarball works under import and require, on Node and Bun", () => {
  assertWorks(project);
});

test("a git install works under import and require, on Node and Bun", () => {
  assertWorks(consumer(`git+${pathToFileURL(root)}`));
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

test("a bundle holds only what it imports", () => {
  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: project },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      logLevel: "silent",
    }).outputFiles[0].text;
  for (const entry of Object.keys(config.exports)) {
    assert.equal(
      bundle(`import * as unused from "${config.name}${entry.slice(1)}"`),
      "",
      entry,
    );
  }
  assert.match(
    bundle(`export { default } from "${config.name}/compat"`),
    /runInContext/,
  );
  assert.doesNotMatch(
    bundle(
      `export { map, flow, partial, template, mixin, tap } from "${config.name}/compat"`,
    ),
    /runInContext|plant/,
  );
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
  );
});
