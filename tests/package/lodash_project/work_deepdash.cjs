// deepdash mixes into the program's `_`, and requires `lodash/<name>.js` too.
const _ = require("deepdash")(require("lodash"));
const paths = require("deepdash/paths");

const data = { a: [{ n: 1, tag: "x" }, { n: 2 }], "odd key": { n: 3 } };
console.log(JSON.stringify([
  paths(data),
  _.index(data),
  _(data).filterDeep((value) => value > 1).value(),
  _.mapValuesDeep(data, String, { leavesOnly: true }),
  _.omitDeep(data, "n"),
]));
