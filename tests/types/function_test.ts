// deno-lint-ignore-file no-explicit-any
// Each function of `function`, in the code that programs write: inside a generic
// wrapper, on each kind of object type, and on the results of the others.
import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  after,
  type AnyFunction,
  ary,
  asyncNoop,
  attempt,
  attemptAsync,
  type AttemptResult,
  before,
  curry,
  curryRight,
  debounce,
  type DebouncedFunction,
  flow,
  flowRight,
  identity,
  iterate,
  memoize,
  negate,
  type noop,
  once,
  partial,
  partialRight,
  pipe,
  rest,
  spread,
  throttle,
  tryit,
  type TryitResult,
  unary,
  withFallback,
} from "@scope/toolkit/function";
import * as iter from "@scope/toolkit/iter";

interface Row {
  id: number;
}

/** Wrappers over a generic argument and result, with the types a caller would write. */
function overValues<A extends Row, B, R>(
  one: (a: A) => R,
  two: (a: A, b: B) => R,
  a: A,
  b: B,
): R[] {
  const [error, value] = tryit(one)(a);
  const [failure, attempted] = attempt(() => one(a));
  if (error || failure) return [];
  const maybe: (R | undefined)[] = [after(1, one)(a), before(2, one)(a)];
  const isNot: boolean = negate(one)(a);
  const same: A = iterate(2, (row) => identity(row), a);
  const pair: AttemptResult<R> = tryit(one)(a);
  const named: TryitResult<R> = tryit(one)(a);
  const later: Promise<AttemptResult<R>> = attemptAsync(() => one(a));
  const open: (b: B) => R = partial(two, a);
  const paced: ((a: A) => void)[] = [debounce(one, 1), throttle(one, 1)];
  void [maybe, isNot, same, pair, named, later, open, paced];
  return [
    value,
    attempted,
    ary(one, 1)(a),
    unary(one)(a),
    curry(two)(a)(b),
    curryRight(two)(b)(a),
    flow(two, identity)(a, b),
    flowRight((result: R) => result, two)(a, b),
    memoize(two, { getCacheKey: (row) => row.id })(a, b),
    once(one)(a),
    partial(two, a)(b),
    partial(two, a, b)(),
    partialRight(two, b)(a),
    partialRight(two, a, b)(),
    pipe(a, one),
    rest(([row]: A[]) => one(row))(a),
    spread(two)([a, b]),
    withFallback(one, value)(a),
  ];
}

Deno.test("each function works on generic values", () => {
  const results = overValues((a) => a.id, (a, _b) => a.id, { id: 7 }, "b");
  assertEquals(results, Array(18).fill(7));
});

/** Wrappers over a generic list of arguments. */
function overArguments<Args extends unknown[], R>(
  fn: (...args: Args) => R,
  withKey: (key: string, ...args: Args) => R,
  ...args: Args
): (R | undefined | null)[] {
  const [, value] = tryit(fn)(...args);
  for (const paced of [debounce(fn, 1), throttle(fn, 1)]) {
    paced(...args);
    paced.cancel();
  }
  return [
    value,
    after(1, fn)(...args),
    before(2, fn)(...args),
    flow(fn, identity)(...args),
    memoize(fn)(...args),
    once(fn)(...args),
    partial(withKey, "key")(...args),
    partial(fn, ...args)(),
    spread(fn)(args),
  ];
}

/** Wrappers over a generic function. */
function overFunction<F extends (row: Row) => number>(
  fn: F,
  ...args: Parameters<F>
): number[] {
  const kept: F[] = [memoize(fn), once(fn), identity(fn)];
  const save: DebouncedFunction<F> = debounce(fn, 1);
  for (const paced of [save, throttle(fn, 1)]) {
    paced(...args);
    paced.cancel();
  }
  const [error, value] = tryit(fn)(args[0]);
  return error ? [] : [value, partial(fn, args[0])(), kept[0](args[0])];
}

function debounced<F extends AnyFunction>(fn: F) {
  const save = debounce(fn, 1);
  return (...args: Parameters<F>) => save(...args);
}

Deno.test("each wrapper works on generic arguments and generic functions", () => {
  const add = (a: number, b: number) => a + b;
  assertEquals(overArguments(add, (_, a, b) => a + b, 1, 2), Array(9).fill(3));
  assertEquals(overFunction((row) => row.id, { id: 7 }), [7, 7, 7]);
  const save = debounced(add);
  assertType<IsExact<Parameters<typeof save>, [number, number]>>(true);
});

Deno.test("tryit gives a promise wherever it knows of one", async () => {
  async function load<T, P extends Promise<number>>(
    fn: () => Promise<T>,
    other: () => P,
  ): Promise<[T | null, unknown]> {
    const [, value] = await tryit(fn)();
    // @ts-expect-error: a promise is not a pair
    const _pair: AttemptResult<unknown> = tryit(other)();
    return [value, (await tryit(other)())[1]];
  }
  const one = () => Promise.resolve(1);
  assertEquals(await load(one, one), [1, 1]);

  const safely = <T>(fn: () => T) => tryit(fn)();
  const later = safely(asyncNoop);
  assertType<IsExact<typeof later, Promise<AttemptResult<void>>>>(true);
  const either = safely((): string | Promise<number> => "a");
  assertType<
    IsExact<
      typeof either,
      AttemptResult<string> | Promise<AttemptResult<number>>
    >
  >(true);
  assertType<IsExact<TryitResult<unknown>, AttemptResult<unknown>>>(true);
  assertType<IsExact<TryitResult<never>, AttemptResult<never>>>(true);
});

Deno.test("a function that is itself generic stays so", () => {
  const first = <T>(items: readonly T[]) => items[0];
  const [, tried] = tryit(first)([1]);
  const results: (number | null | undefined)[] = [
    tried,
    after(1, first)([1]),
    before(2, first)([1]),
    flow(first, identity)([1]),
    memoize(first)([1]),
    once(first)([1]),
    partial(first, [1])(),
    pipe([1], first),
    spread(first)([[1]]),
    withFallback(first, 0)([1]),
  ];
  assertEquals(results, Array(10).fill(1));
});

/** What each function gives back when a `T` is passed through it. */
function through<T>(value: T) {
  const same = (given: T) => given;
  const second = (_: string, given: T) => given;
  return {
    always: [
      ary(same, 1)(value),
      unary(same)(value),
      curry(second)("a")(value),
      curryRight(second)(value)("a"),
      flow(same, same)(value),
      flowRight(same, same)(value),
      identity(value),
      iterate(1, same, value),
      memoize(same)(value),
      once(same)(value),
      partial(second, "a")(value),
      partialRight(second, value)("a"),
      pipe(value, same),
      spread(same)([value]),
    ],
    sometimes: [after(1, same)(value), before(2, same)(value)],
    tried: tryit(same)(value),
  };
}

type Union = { a: number } | { b: string };
type Optional = { a?: number };
type Indexed = { name: string; [key: string]: unknown };
type Tuple = readonly [number, string];
type Through<T> = ReturnType<typeof through<T>>;
type Keeps<T> = IsExact<
  [
    Through<T>["always"],
    Through<T>["sometimes"],
    Through<T>["tried"][1 & keyof Through<T>["tried"]],
  ],
  [T[], (T | undefined)[], T | null]
>;

Deno.test("each kind of type comes through as it is", () => {
  assertType<Keeps<Row>>(true);
  assertType<Keeps<Union>>(true);
  assertType<Keeps<Optional>>(true);
  assertType<Keeps<Indexed>>(true);
  assertType<Keeps<Tuple>>(true);
  assertType<Keeps<any>>(true);
  assertEquals(through(7).always, Array(14).fill(7));
});

Deno.test("each kind of type can be fixed, spread and paced", () => {
  const all = (r: Row, u: Union, o: Optional, i: Indexed, t: Tuple, x: any) =>
    [r, u, o, i, t, x].length;
  const args = [{ id: 1 }, { b: "" }, {}, { name: "" }, [1, ""], 0] as const;
  const left = partial(all, args[0], args[1], args[2]);
  assertType<IsExact<Parameters<typeof left>, [Indexed, Tuple, any]>>(true);
  const right = partialRight(all, args[3], args[4], JSON.parse("0"));
  assertType<IsExact<Parameters<typeof right>, [Row, Union, Optional]>>(true);
  const save = debounce(all, 1);
  assertType<IsExact<Parameters<typeof save>, Parameters<typeof all>>>(true);
  assertEquals([spread(all)(args), partial(all, ...args)()], [6, 6]);
  // @ts-expect-error: neither member of the union
  partial(all, args[0], { c: 1 });
  // @ts-expect-error: the tuple is too short
  partialRight(all, [1], 0);
});

Deno.test("a paced function asks for the this that it needs", () => {
  const save = debounce(function (this: Row) {}, 1);
  assertType<IsExact<ThisParameterType<typeof save>, Row>>(true);
  // @ts-expect-error: it needs a Row
  save();
  save.cancel();
  assertType<
    IsExact<ThisParameterType<DebouncedFunction<typeof noop>>, unknown>
  >(true);
});

Deno.test("the wrappers take one another's results", () => {
  const label = (id: number, name: string) => `${id}${name}`;
  const cached = memoize(label);
  const results: (string | null | undefined)[] = [
    partial(cached, 1)("a"),
    once(curry(label))(1)("a"),
    tryit(cached)(1, "a")[1],
    memoize(partial(label, 1))("a"),
    withFallback(after(1, label), "")(1, "a"),
    flow(cached, unary(String))(1, "a"),
    pipe("a", partial(label, 1)),
    pipe(1, partialRight(label, "a")),
    pipe("a", curry(label)(1)),
    pipe([1, "a"] as const, spread(label)),
  ];
  assertEquals(results, Array(10).fill("1a"));
  const save = debounce(partial(cached, 1), 1);
  assertType<IsExact<Parameters<typeof save>, [string]>>(true);
});

Deno.test("pipe and flow infer through ten generic steps", () => {
  const map = <T, R>(fn: (item: T) => R) => (items: T[]) => items.map(fn);
  const piped = pipe(
    [1],
    map((n) => ({ n })),
    map((row) => row.n.toFixed()),
    map((text) => text.length),
    map((n) => [n, n] as const),
    map(([a, b]) => a + b),
    map((n) => new Date(n)),
    map((date) => date.getTime()),
    map((n) => n > 1),
    map((is) => ({ is })),
    map((row) => row.is),
  );
  assertType<IsExact<typeof piped, boolean[]>>(true);
  const flowed = flow(
    (n: number) => [n],
    map((n) => n.toFixed()),
    map((text) => text.length),
    map((n) => [n, n] as const),
    map(([a, b]) => a + b),
    map((n) => new Date(n)),
    map((date) => date.getTime()),
    map((n) => n > 1),
    map((is) => ({ is })),
    map((row) => row.is),
  );
  assertType<IsExact<typeof flowed, (n: number) => boolean[]>>(true);
  assertEquals([piped, flowed(1)], [[true], [true]]);
});

Deno.test("pipe and flow infer through ten operators of iter", async () => {
  const piped = pipe(
    [{ id: 1 }, { id: 2 }, { id: 2 }],
    iter.filter((row) => row.id > 0),
    iter.uniqBy((row) => row.id),
    iter.map((row) => row.id.toFixed()),
    iter.flatMap((text) => [text, text]),
    iter.map((text) => ({ size: text.length })),
    iter.take(3),
    iter.chunk(2),
    iter.map((rows) => rows[0].size),
    iter.scan((sum, size) => sum + size, 0),
    iter.toArray(),
  );
  assertType<IsExact<typeof piped, number[]>>(true);
  const flowed = flow(
    (rows: Row[]) => rows,
    iter.filter((row) => row.id > 0),
    iter.map((row) => row.id.toFixed()),
    iter.mapAsync((text) => Promise.resolve({ size: text.length })),
    iter.drop(1),
    iter.takeWhile((row) => row.size < 5),
    iter.chunk(2),
    iter.map((rows) => rows[0].size),
    iter.filter((size) => size > 0),
    iter.toArray(),
  );
  assertType<IsExact<typeof flowed, (rows: Row[]) => Promise<number[]>>>(true);
  assertEquals([piped, await flowed([{ id: 1 }, { id: 22 }])], [[1, 2], [2]]);
});
