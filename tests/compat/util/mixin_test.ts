import { assertSameAsLodash } from "../_same.ts";

Deno.test("mixin adds functions and methods, chained or not", () => {
  assertSameAsLodash((main) => {
    const _ = main.runInContext();
    _.mixin({ twice: (n: number, m = 2) => n * m });
    _.mixin({ half: (n: number) => n / 2 }, { chain: false });
    return [
      _.twice(1),
      _(2).twice(3).value(),
      _(2).twice().half(),
      _.chain(2).half().value(),
      "twice" in main,
    ];
  });
});
