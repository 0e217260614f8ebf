// deno-lint-ignore-file no-explicit-any
import { withProperty } from "../_support/replace.ts";
import { assert, assertEquals } from "@std/assert";
import { readFileSync } from "node:fs";
import ours from "@scope/toolkit/compat";
import { DIFFERENCES } from "./_differential/differences.ts";
import { assertSameAsLodash } from "./_same.ts";

/** Runs a program on the main `_`, and on a copy of it. */
function assertSameOnCopyToo(program: (_: any) => unknown): void {
  assertSameAsLodash(program);
  assertSameAsLodash((_) => program(_.runInContext()));
}

Deno.test("the docs list the differences that the comparison allows", () => {
  const page = readFileSync("docs/lodash.md", "utf8");
  for (const heading of DIFFERENCES) assert(page.includes(`### ${heading}`));
});

Deno.test("_ has lodash's version, settings and aliases", () => {
  assertSameOnCopyToo((_) => [
    _.VERSION,
    { ..._.templateSettings, imports: _.templateSettings.imports._ === _ },
    [_.each === _.forEach, _.first === _.head, _.extend === _.assignIn],
    [_.curry.placeholder === _, _.bind.placeholder === _],
    _.template("<%= _.sum(list) %>")({ list: [1, 2] }),
  ]);
});

Deno.test("replacing _.iteratee changes the other functions", () => {
  assertSameOnCopyToo((_) =>
    withProperty(
      _,
      "iteratee",
      (text: string) => (n: number) => n > +text,
      () => [
        _.filter([1, 5], "2"),
        _.groupBy([1, 5], "2"),
        _([1, 5, 7]).map("2").take(2).value(),
        _.overSome("2")(5),
      ],
    )
  );
});

Deno.test("replacing a placeholder, memoize.Cache or templateSettings takes effect", () => {
  const list = (a: unknown, b: unknown) => [a, b];
  assertSameOnCopyToo((_) => [
    withProperty(_, "placeholder", "?", () => [
      _.partial(list, "?", 2)(1),
      _.curry(list)("?", 2)(1),
    ]),
    withProperty(
      _.partial,
      "placeholder",
      "!",
      () => _.partial(list, "!", 2)(1),
    ),
    withProperty(
      _.memoize,
      "Cache",
      WeakMap,
      () => _.memoize(list).cache instanceof WeakMap,
    ),
    withProperty(
      _,
      "templateSettings",
      { interpolate: /\[(.+?)\]/g },
      () => _.template("[a]")({ a: 1 }),
    ),
  ]);
});

Deno.test("runInContext makes a separate copy, on the clock and timers it is given", () => {
  assertSameAsLodash((main) => {
    const log: unknown[] = [];
    const _ = main.runInContext({
      Date: { now: () => 7 },
      Math: Object.assign(Object.create(Math), { random: () => 0 }),
      setTimeout: (_fn: unknown, ms: number) => log.push(ms),
      clearTimeout: (id: number) => log.push(`clear ${id}`),
    });
    const debounced = _.debounce(() => {}, 50);
    debounced();
    debounced.cancel();
    _.delay(() => {}, 9);
    return [
      log,
      [_.now(), _.random(1, 9), _.uniqueId(), _ === main],
      _.map([1], () => main.now() > 7),
      [_.chain(1) instanceof _, _(1) instanceof main],
    ];
  });
});

Deno.test("a copy with no context follows the globals", async () => {
  const _ = ours.runInContext();
  assert(_.now() > 0 && _.random(true) < 1);
  const cancelled = _.debounce(() => assert(false), 0);
  cancelled();
  cancelled.cancel();
  assertEquals(await new Promise((resolve) => _.defer(resolve, 1)), 1);
});

Deno.test("noConflict gives the global _ back, if it is this one", () => {
  const globals = globalThis as any;
  const after = (value: unknown) =>
    withProperty(globals, "_", value, () => [ours.noConflict(), globals._]);
  assertEquals(after(ours), [ours, undefined]);
  assertEquals(after(1), [ours, 1]);
});
