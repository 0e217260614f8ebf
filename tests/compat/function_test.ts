import { assertSameAsLodash } from "./_same.ts";

Deno.test("wrappers of wrappers, and wrappers as constructors, behave as lodash's", () => {
  const list = (a: unknown, b: unknown, c: unknown) => [a, b, c];
  class Pair {
    constructor(readonly a: number, readonly b: number) {}
  }
  assertSameAsLodash((_) => [
    _.curry(_.curryRight(list))(1)(2)(3),
    _.curryRight(_.curry(list))(1)(2)(3),
    _.curry(_.partial(list, 1), 2)(2)(3),
    _.partialRight(_.bind(list, null, _, 2), 3)(1),
    new (_.partial(Pair, 1))(2),
    new (_.bind(Pair, null, 1))(2),
  ]);
});
