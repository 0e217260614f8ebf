// deno-lint-ignore-file no-explicit-any
import {
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as peer from "es-toolkit";
import * as ours from "@scope/toolkit/function";
import {
  after,
  ary,
  asyncNoop,
  debounce,
  flow,
  identity,
  iterate,
  memoize,
  negate,
  noop,
  once,
  rest,
  spread,
  withFallback,
} from "@scope/toolkit/function";
import { check, fc } from "../_support/property.ts";

const label = (id: number, name: string, on: boolean) => `${id}${name}${on}`;
const inc = (n: number) => n + 1;

/** A function of the given length that returns its `this` and arguments. */
function echo(length: number) {
  return Object.defineProperty(
    function (this: unknown, ...args: unknown[]) {
      return [this, ...args];
    },
    "length",
    { value: length },
  );
}

Deno.test("wrappers agree with es-toolkit on results, arguments and this", () => {
  const open = (given: number[], placeholder: symbol) =>
    given.map((n) => n < 2 ? placeholder : n);
  const makers: ((lib: any, fn: any, n: number, given: number[]) => any)[] = [
    (lib, fn, n) => lib.after(n, fn),
    (lib, fn, n) => lib.before(n, fn),
    (lib, fn, n) => lib.ary(fn, n),
    (lib, fn, n) => lib.rest(fn, n),
    (lib, fn) => lib.rest(fn),
    (lib, fn) => lib.unary(fn),
    (lib, fn) => lib.once(fn),
    (lib, fn) => lib.curry(fn),
    (lib, fn) => lib.curryRight(fn),
    (lib, fn, n) =>
      lib.flow(...Array.from({ length: n }, (_, i) => flow(fn, (x) => [i, x]))),
    (lib, fn, n) =>
      lib.flowRight(
        ...Array.from({ length: n }, (_, i) => flow(fn, (x) => [i, x])),
      ),
    (lib, fn, _, given) =>
      lib.partial(fn, ...open(given, lib.partial.placeholder)),
    (lib, fn, _, given) =>
      lib.partialRight(fn, ...open(given, lib.partialRight.placeholder)),
  ];
  const args = fc.array(fc.nat(5), { maxLength: 4 });
  check(
    fc.property(
      fc.nat(4),
      fc.nat(4),
      args,
      fc.array(args),
      (length, n, given, calls) => {
        for (const make of makers) {
          const [actual, expected] = [ours, peer].map((lib) => {
            const made = make(lib, echo(length), n, given);
            let next = made;
            return calls.map((args, i) => {
              const result = next.apply({ i }, args);
              next = typeof result === "function" ? result : made;
              return next === made ? result : "waiting";
            });
          });
          assertEquals(actual, expected, String(make));
        }
      },
    ),
  );
});

Deno.test("the trivial functions", async () => {
  assertStrictEquals(identity(ours), ours);
  assertEquals(noop(), undefined);
  assertInstanceOf(asyncNoop(), Promise);
  assertEquals(await asyncNoop(), undefined);
});

Deno.test("negate, spread and withFallback pass this and arguments on", () => {
  const self = { n: 0 };
  function add(this: typeof self, a: number, b: number) {
    return this.n + a + b;
  }
  assertEquals(negate(add).call(self, 1, -1), true);
  assertEquals(negate(add).call(self, 1, 1), false);
  assertEquals(spread(add).call(self, [1, 2]), 3);
  assertEquals(withFallback(add, 9).call(self, 0, 0), 0);
  assertEquals([null, undefined, "", false].map(withFallback(identity, "x")), [
    "x",
    "x",
    "",
    false,
  ]);
  assertEquals(spread(() => 1)(undefined as any), 1);
  assertEquals(ary(Math.max, Infinity)(1, 2, 3), 3);
});

Deno.test("every wrapper names a function that is not one", () => {
  const lib: any = ours;
  const names =
    "ary attempt curry curryRight debounce memoize negate once partial partialRight rest spread throttle tryit unary withFallback";
  for (const name of names.split(" ")) {
    const second = name === "memoize" ? {} : 1;
    assertThrows(
      () => lib[name](null, second),
      TypeError,
      "fn must be a function: got null",
    );
  }
  for (const name of ["after", "before"]) {
    assertThrows(
      () => lib[name](1, "a"),
      TypeError,
      'fn must be a function: got "a"',
    );
    assertThrows(
      () => lib[name](1.5, noop),
      RangeError,
      "n must be a non-negative integer: got 1.5",
    );
  }
  for (const name of ["flow", "flowRight"]) {
    assertThrows(
      () => lib[name](noop, noop, 3),
      TypeError,
      "fns[2] must be a function: got 3",
    );
  }
  assertThrows(
    () => lib.pipe(1, noop, null),
    TypeError,
    "fns[1] must be a function: got null",
  );
  assertThrows(
    () => lib.iterate(1, null),
    TypeError,
    "step must be a function",
  );
});

Deno.test("wrappers name a bad number or list", () => {
  assertThrows(() => ary(noop, -1), RangeError, "n must be");
  assertThrows(() => rest(noop, -1), RangeError, "startIndex must be");
  assertThrows(() => rest(noop, 1e9), RangeError, "at most 50 million");
  assertThrows(
    () => iterate(Infinity, identity, 0),
    RangeError,
    "count must be",
  );
  assertThrows(
    () => spread(noop)(5 as any),
    TypeError,
    "args must be an object: got 5",
  );
});

Deno.test("wrappers keep the signature of what they wrap", () => {
  const first = <T>(items: T[]) => items[0];
  assertEquals(memoize(first)([1]).toFixed() + once(first)(["a"]).trim(), "1a");
  const late = after(1, inc)(1);
  assertType<IsExact<typeof late, number | undefined>>(true);
  const found = withFallback((n: number) => n ? "a" : null, 0)(1);
  assertType<IsExact<typeof found, "a" | number>>(true);
  const save = debounce(label, 1);
  assertType<IsExact<Parameters<typeof save>, [number, string, boolean]>>(true);
  const isText = (value: unknown): value is string => typeof value === "string";
  const others = [1, "a"].filter(negate(isText));
  assertType<IsExact<typeof others, (string | number)[]>>(true);
  assertEquals(memoize(inc, { cache: new Map<number, number>() })(1), 2);
});
