// Popular packages that depend on lodash do real work, first on lodash and
// then in a project where `lodash` leads to compat instead.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/project.mjs";
import { borrow, consumer, exec, pack } from "./consumer.mjs";

const project = consumer(pack());
borrow(
  project,
  "lowdb",
  "graceful-fs",
  "is-promise",
  "pify",
  "steno",
  "dagre",
  "graphlib",
  "express-validator",
  "validator",
);

for (const name of ["lowdb", "dagre", "express_validator"]) {
  test(`${name} gives the same output with compat for lodash`, () => {
    assert.ok(!existsSync(join(project, "node_modules/lodash")));
    const program = `work_${name}.cjs`;
    const expected = exec(
      join(root, "tests/package/fixtures"),
      "node",
      program,
    );
    assert.ok(expected.length > 500);
    assert.equal(
      exec(project, "node", "--require", "./alias_lodash.cjs", program),
      expected,
    );
  });
}
