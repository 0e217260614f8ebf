// Loads each path given in paths.json, under both names, with and without `.js`,
// by `require` and by `import`, and checks that all give the one value.
import assert from "node:assert/strict";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const { paths, namedExports } = require("./paths.json");

for (const name of ["lodash", "lodash-es"]) {
  const _ = require(name);
  for (const path of paths) {
    const value = require(`${name}/${path}`);
    assert.notEqual(value, undefined, path);
    assert.equal(require(`${name}/${path}.js`), value, path);
    assert.equal((await import(`${name}/${path}`)).default, value, path);
    assert.equal((await import(`${name}/${path}.js`)).default, value, path);
    if (Object.keys(_).includes(path)) assert.equal(value, _[path], path);
  }
  for (const [path, names] of Object.entries(namedExports)) {
    const module = await import(name + path);
    for (const key of names) assert.ok(module[key], `${key} of ${name}${path}`);
  }
  assert.equal((await import(name)).default, _);
  assert.equal(require(`${name}/lodash.js`), _);
  assert.deepEqual(require(`${name}/lodash.min.js`).chunk([1, 2]), [[1], [2]]);
  assert.match(require(`${name}/package.json`).name, /^@.+\/lodash$/);

  assert.throws(() => require(`${name}/_LazyWrapper`), /_LazyWrapper/);
  await assert.rejects(import(`${name}/_LazyWrapper.js`), /_LazyWrapper/);
}
console.log(paths.length);
