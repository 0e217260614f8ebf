import { assert, assertEquals } from "@std/assert";
import {
  AbortError,
  CircuitOpenError,
  QueueFullError,
  TimeoutError,
} from "@scope/toolkit/async";
import { foreign } from "../_support/realm.ts";

Deno.test("the error classes recognise the platform's errors and other copies'", () => {
  class Mine extends AbortError {}
  const other = foreign('Object.assign(new Error(), { name: "TimeoutError" })');
  assert(AbortSignal.abort().reason instanceof AbortError);
  assert(other instanceof TimeoutError);
  assert(new Mine() instanceof AbortError);
  assert(!(new AbortError() instanceof Mine));
  assert(!({ name: "AbortError" } instanceof AbortError));
});

Deno.test("each error class knows its own name, and no other", () => {
  const classes = [AbortError, CircuitOpenError, QueueFullError, TimeoutError];
  for (const Class of classes) {
    const copy = Object.assign(new Error(), { name: new Class().name });
    assertEquals(classes.filter((other) => copy instanceof other), [Class]);
    assert(!((null as unknown) instanceof Class));
  }
});
