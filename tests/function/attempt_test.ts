import {
  assertEquals,
  assertInstanceOf,
  assertRejects,
  assertStrictEquals,
} from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  attempt,
  attemptAsync,
  type AttemptResult,
  tryit,
} from "@scope/toolkit/function";
import { foreign } from "../_support/realm.ts";

const inc = (n: number) => n + 1;

function raise(thrown: unknown): never {
  throw thrown;
}

/** Every way in which the three functions can meet a failure. */
function failures(thrown: unknown) {
  return Promise.all([
    attempt(() => raise(thrown)),
    attemptAsync(() => raise(thrown)),
    attemptAsync(() => Promise.reject(thrown)),
    attemptAsync(Promise.reject(thrown)),
    tryit(raise)(thrown),
    tryit(() => Promise.reject(thrown))(),
  ]);
}

Deno.test("a success is [null, value], even if the value is falsy", async () => {
  assertEquals(attempt(() => 0), [null, 0]);
  assertEquals(await attemptAsync(() => 0), [null, 0]);
  assertEquals(await attemptAsync(foreign("Promise.resolve(0)")), [null, 0]);
  assertEquals(tryit(() => null)(), [null, null]);
  assertEquals(await tryit((n: number) => Promise.resolve(n))(0), [null, 0]);
});

Deno.test("what is thrown passes through unchanged", async () => {
  for (const thrown of [new Error("x"), { status: 503 }, "text"]) {
    for (const [error, value] of await failures(thrown)) {
      assertStrictEquals<unknown>(error, thrown);
      assertStrictEquals(value, null);
    }
  }
});

Deno.test("a falsy throw becomes the cause of an error", async () => {
  for (const thrown of [undefined, null, false, 0, 0n, NaN, ""]) {
    for (const [error] of await failures(thrown)) {
      assertInstanceOf(error, Error);
      assertStrictEquals(error.cause, thrown);
    }
  }
});

Deno.test("attempt does not await, and tryit awaits any thenable", async () => {
  const promise = Promise.resolve(1);
  assertStrictEquals(attempt(() => promise)[1], promise);
  const thenable: PromiseLike<number> = { then: (done) => promise.then(done) };
  assertEquals(await tryit(() => thenable)(), [null, 1]);
});

Deno.test("tryit keeps this", () => {
  const counter = {
    n: 4,
    read: tryit(function (this: { n: number }) {
      return this.n;
    }),
  };
  assertEquals(counter.read(), [null, 4]);
});

Deno.test("attemptAsync rejects what is not work", async () => {
  await assertRejects(
    () => attemptAsync(null as never),
    TypeError,
    "work must be a function or a promise: got null",
  );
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
