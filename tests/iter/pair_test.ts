import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { pipe } from "@scope/toolkit";
import * as it from "@scope/toolkit/iter";
import { counter } from "../async/_helpers.ts";

function unclosable(step: unknown) {
  return {
    next: () => step,
    return() {
      throw new Error("Stuck open");
    },
  };
}

for (const name of ["concat", "zip"] as const) {
  for (
    const [isAsync, isOtherAsync] of [[false, false], [false, true], [
      true,
      false,
    ], [true, true]]
  ) {
    const title = `${name}, with async sources ${isAsync} and ${isOtherAsync}`;
    const join: (other: it.Source) => (source: it.Source) => it.Source =
      it[name];

    Deno.test(`${title}: leaving closes both, even if one fails to close`, async () => {
      const other = counter(Infinity, isOtherAsync);
      const failing = isAsync
        ? {
          [Symbol.asyncIterator]: () =>
            unclosable(Promise.resolve({ value: 1 })),
        }
        : { [Symbol.iterator]: () => unclosable({ value: 1 }) };
      const steps = join(other.source)(failing as it.Source);
      await assertRejects(
        async () => await pipe(steps, it.some(Boolean)),
        Error,
        "Stuck open",
      );
      assertEquals(other.log, { pulled: name === "zip" ? 1 : 0, closed: 1 });
    });

    Deno.test(`${title}: if the other fails to open, the source closes`, async () => {
      const { source, log } = counter(Infinity, isAsync);
      const locked = {
        [isOtherAsync ? Symbol.asyncIterator : Symbol.iterator]() {
          throw new Error("Locked");
        },
      } as unknown as it.Source;
      await assertRejects(
        async () => await it.count()(join(locked)(source)),
        Error,
        "Locked",
      );
      assertEquals(log, { pulled: 0, closed: 1 });
    });
  }
}

Deno.test("concat and zip name a bad other", () => {
  assertThrows(
    () => it.zip(null as never),
    TypeError,
    "other must be an iterable",
  );
  assertThrows(
    () => it.concat(1 as never),
    TypeError,
    "other must be an iterable",
  );
});
