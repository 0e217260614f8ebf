// Nothing here is timed. The inputs are of a size at which quadratic work would
// run for hours, so a test that ends has passed that part.

// deno-lint-ignore-file no-explicit-any
import { assert, assertEquals } from "@std/assert";
import * as t from "@scope/toolkit";

const N = 200_000;

Deno.test("set operations and joins hash, and compute each key at most twice", () => {
  const a = t.range(N).map((n) => `k${n}`);
  const b = t.range(N / 2, N * 1.5).map((n) => `k${n}`);
  let calls = 0;
  const key = (item: string) => (calls++, item);
  const sizes: Record<string, [() => unknown[], number]> = {
    difference: [() => t.difference(a, b), N / 2],
    differenceBy: [() => t.differenceBy(a, b, key), N / 2],
    intersection: [() => t.intersection(a, b), N / 2],
    intersectionBy: [() => t.intersectionBy(a, b, key), N / 2],
    isSubset: [() => t.isSubset(a, a) ? a : [], N],
    leftJoin: [() => t.leftJoin(a, b, key, key, (row) => row), N],
    mode: [() => t.mode([...a, ...b]), N / 2],
    pull: [() => t.pull([...a], b), N / 2],
    pullAt: [() => t.pullAt([...a], t.range(0, N, 2)), N / 2],
    sortByOrder: [() => t.sortByOrder(a, b, key), N],
    union: [() => t.union(a, b), N * 1.5],
    unionBy: [() => t.unionBy(a, b, key), N * 1.5],
    uniq: [() => t.uniq([...a, ...b]), N * 1.5],
    uniqBy: [() => t.uniqBy([...a, ...b], key), N * 1.5],
    xor: [() => t.xor(a, b), N],
    xorBy: [() => t.xorBy(a, b, key), N],
  };
  for (const [name, [run, size]] of Object.entries(sizes)) {
    calls = 0;
    assertEquals(run().length, size, name);
    assert(calls <= 4 * N, `${name}: ${calls} calls`);
  }
});

Deno.test("no reader of text backtracks badly", () => {
  const readers: ((text: string) => unknown)[] = [
    ...[t.words, t.camelCase, t.dedent, t.deburr, t.unescape, t.trim, t.toPath],
    ...[t.parseDuration, t.parseQueryString, t.isNumberString, t.formatDate],
    (text) => t.formatDate(0, text),
    (text) => t.interpolate(text, {}),
    (text) => t.toFloat(text, 0, { locale: "en" }),
    (text) => t.toInt(text),
  ];
  const units = [" ", "A", "1", "[", "['", "{", "&", "%", "'", "\u0301", "\n "];
  for (const unit of units) {
    for (const read of readers) {
      const [error] = t.attempt<unknown, any>(() =>
        read(`${unit.repeat(N / 2)}!`)
      );
      assert(!error || !/call stack/.test(error.message), `${read}, ${unit}`);
    }
  }
});

Deno.test("the cache behind paths and formatters forgets", () => {
  const { NumberFormat } = Intl;
  let made = 0;
  Intl.NumberFormat = new Proxy(NumberFormat, {
    construct: (target, args) => (made++, new target(...args)),
  });
  try {
    const format = (n: number) => t.formatNumber(1, { locale: `en-x-n${n}` });
    for (const n of [0, 0, 0]) format(n);
    assertEquals(made, 1);
    for (const n of [...t.range(1, 1000), 0]) format(n);
    assertEquals(made, 1001);
  } finally {
    Intl.NumberFormat = NumberFormat;
  }
});
