import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { flow, flowRight, pipe } from "@scope/toolkit/function";

const label = (id: number, name: string, on: boolean) => `${id}${name}${on}`;
const inc = (n: number) => n + 1;

Deno.test("pipelines take any number of steps", () => {
  const steps = Array.from({ length: 20_000 }, () => (n: number) => n + 1);
  assertEquals([pipe(0, ...steps), flow(...steps)(1), pipe(5)], [
    20_000,
    20_001,
    5,
  ]);
});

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
