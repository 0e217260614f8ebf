import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  after,
  attempt,
  type AttemptResult,
  curry,
  curryRight,
  debounce,
  flow,
  flowRight,
  memoize,
  negate,
  once,
  partial,
  partialRight,
  pipe,
  tryit,
  withFallback,
} from "@scope/toolkit/function";

const label = (id: number, name: string, on: boolean) => `${id}${name}${on}`;
const inc = (n: number) => n + 1;

Deno.test("pipe, flow and flowRight carry types from step to step", () => {
  const piped = pipe("ab", (s) => s.length, (n) => [n]);
  assertType<IsExact<typeof piped, number[]>>(true);
  const flowed = flow(label, (s) => s.length, (n) => n > 1);
  assertType<
    IsExact<typeof flowed, (id: number, name: string, on: boolean) => boolean>
  >(true);
  const back = flowRight((s) => s.length, label);
  assertType<IsExact<ReturnType<typeof back>, number>>(true);
  assertEquals([piped, flowed(1, "a", true), back(1, "a", true)], [
    [2],
    true,
    6,
  ]);
  // @ts-expect-error: a string does not fit the next step
  pipe("a", inc);
  // @ts-expect-error: likewise
  flow(label, inc);
  // @ts-expect-error: likewise
  flowRight(inc, label);
  assertEquals(
    pipe(0, inc, inc, inc, inc, inc, inc, inc, inc, inc, inc, inc, String),
    "11",
  );
  assertEquals(
    flow(inc, inc, inc, inc, inc, inc, inc, inc, inc, inc, inc, String)(0),
    "11",
  );
  assertEquals(
    flowRight(String, inc, inc, inc, inc, inc, inc, inc, inc, inc, inc, inc)(0),
    "11",
  );
});

Deno.test("curry and curryRight type each stage", () => {
  const left = curry(label);
  assertType<
    IsExact<typeof left, (a: number) => (b: string) => (c: boolean) => string>
  >(true);
  const right = curryRight(label);
  assertType<
    IsExact<typeof right, (a: boolean) => (b: string) => (c: number) => string>
  >(true);
  const sum: number = curry((a: number, b: number, c = 1) => a + b + c)(1)(2);
  assertEquals([sum, curry(inc)(1), curry(() => 5)()], [4, 2, 5]);
});

Deno.test("partial and partialRight type what is left", () => {
  const _ = partial.placeholder;
  const a = partial(label, 1);
  assertType<IsExact<Parameters<typeof a>, [string, boolean]>>(true);
  const b = partial(label, _, "b");
  assertType<IsExact<Parameters<typeof b>, [number, boolean]>>(true);
  const c = partialRight(label, true);
  assertType<IsExact<Parameters<typeof c>, [number, string]>>(true);
  const d = partialRight(label, "d", _);
  assertType<IsExact<Parameters<typeof d>, [number, boolean]>>(true);
  assertEquals([a("a", true), b(2, true), c(3, "c"), d(4, true)], [
    "1atrue",
    "2btrue",
    "3ctrue",
    "4dtrue",
  ]);
  assertEquals([
    partial(Math.max, 1, 2)(3, 4),
    partialRight(Math.max, 9)(3, 4),
    partial(parseInt, "11")(),
    partialRight(parseInt, 2)("11"),
  ], [4, 9, 11, 3]);
  assertEquals(
    partial((fn: (n: number) => number, n: number) => fn(n), (n) => n + 1)(1),
    2,
  );
  // @ts-expect-error: the first parameter is a number
  partial(label, "x");
  // @ts-expect-error: the last parameter is a boolean
  partialRight(label, "x");
});

Deno.test("checking the error of an attempt narrows its value", () => {
  const [error, value] = attempt(() => 1);
  if (error) assertType<IsExact<typeof value, null>>(true);
  else assertType<IsExact<typeof value, number>>(true);
  const sync = tryit(inc)(1);
  assertType<IsExact<typeof sync, AttemptResult<number>>>(true);
  const later = tryit(() => Promise.resolve(1));
  assertType<IsExact<ReturnType<typeof later>, Promise<AttemptResult<number>>>>(
    true,
  );
  assertEquals(tryit(JSON.parse)("1")[1], 1);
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
