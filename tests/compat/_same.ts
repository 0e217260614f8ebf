// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import lodash from "lodash";
import ours from "@scope/toolkit/compat";
import { snapshot } from "./_differential/snapshot.ts";

/** Runs a program on both libraries, and requires the same result. */
export function assertSameAsLodash(program: (_: any) => unknown): void {
  assertEquals(snapshot(program(ours)), snapshot(program(lodash)));
}

/** Runs `body` with one property replaced. */
export function withProperty<T>(
  object: any,
  key: string,
  value: unknown,
  body: () => T,
): T {
  const had = Object.hasOwn(object, key);
  const before = object[key];
  object[key] = value;
  try {
    return body();
  } finally {
    if (had) object[key] = before;
    else delete object[key];
  }
}
