import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { curry, curryRight } from "@scope/toolkit/function";

const label = (id: number, name: string, on: boolean) => `${id}${name}${on}`;
const inc = (n: number) => n + 1;

Deno.test("a curried function can be reused at every stage", () => {
  const join = curry((a: string, b: string, c: string) => a + b + c);
  const fromA = join("a");
  assertEquals([fromA("b")("c"), fromA("x")("y"), join("1")("2")("3")], [
    "abc",
    "axy",
    "123",
  ]);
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
