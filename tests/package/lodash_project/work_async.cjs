// The single functions of async 2 require six private modules between them.
const { promisify } = require("node:util");

const load = (name) => promisify(require(`async/${name}`));
const later = (value, done) => setTimeout(done, 1, null, value);

Promise.all([
  load("auto")({
    a: (done) => later(2, done),
    b: ["a", ({ a }, done) => later(a * 3, done)],
    c: ["a", "b", ({ a, b }, done) => later(a + b, done)],
  }),
  load("sortBy")(["ccc", "a", "bb"], (text, done) => later(text.length, done)),
  load("filter")([1, 2, 3, 4, 5], (n, done) => later(n % 2, done)),
  load("timesLimit")(12, 3, (n, done) => later(n * n, done)),
  load("mapValues")({ a: 1 }, (n, key, done) => later(key + n, done)),
]).then((results) => console.log(JSON.stringify(results)));
