// futil builds on all of `lodash/fp`, and on what its `convert` makes.
const F = require("futil");

const tree = { a: { b: [1, { c: 2 }], d: null }, e: "text" };
const target = { kept: 1 };
F.setOn("a.b", 2, target);
console.log(JSON.stringify([
  F.flattenObject(tree),
  F.unflattenObject({ "a.b": 1, "a.c": 2 }),
  F.mapIndexed((value, key) => [key, value], { x: 1, y: 2 }),
  F.getIn(tree, "a.b[1].c"),
  F.simpleDiff(tree, { a: { b: [2] }, e: "other" }),
  F.mergeAllArrays([{ a: [1] }, { a: [2], b: 3 }]),
  F.compactJoin(", ", ["a", "", null, "b"]),
  F.autoLabel("userIDNumber"),
  target,
]));
