// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import lodash from "lodash";
import ours from "@scope/toolkit/compat";
import { snapshot } from "./_differential/snapshot.ts";

/** Runs a program on both libraries, and requires the same result. */
export function assertSameAsLodash(program: (_: any) => unknown): void {
  assertEquals(snapshot(program(ours)), snapshot(program(lodash)));
}
