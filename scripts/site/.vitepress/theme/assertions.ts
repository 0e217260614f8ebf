// The assertions of @std/assert that the examples use. Here each also prints
// the value that it was given, so that a run shows its results.
import { attempt, attemptAsync, isEqual } from "@scope/toolkit";

type ErrorClass = abstract new (...args: never[]) => Error;

/** Makes the module, with the worker's ways to print a line and show a value. */
export function createAssertions(
  print: (line: string) => void,
  show: (value: unknown) => string,
): object {
  function expect(holds: boolean, actual: unknown, expected: string): void {
    if (holds) return print(`✓ ${show(actual)}`);
    const error = new Error(`expected ${expected}, but got ${show(actual)}`);
    throw Object.assign(error, { name: "AssertionError" });
  }

  function expectError(error: unknown, type?: ErrorClass | string, text = "") {
    const isRightType = typeof type !== "function" || error instanceof type;
    const holds = error !== null && isRightType && `${error}`.includes(text);
    const name = typeof type === "function" ? type.name : "an error";
    expect(holds, error, `${name} ${text}`.trim());
    return error;
  }

  return {
    assert: (actual: unknown) => expect(!!actual, actual, "a truthy value"),
    assertAlmostEquals: (actual: number, near: number, within = 1e-7) =>
      expect(Math.abs(actual - near) <= within, actual, `about ${near}`),
    assertEquals: (actual: unknown, expected: unknown) =>
      expect(isEqual(actual, expected), actual, show(expected)),
    assertInstanceOf: (actual: unknown, type: ErrorClass) =>
      expect(actual instanceof type, actual, `an instance of ${type.name}`),
    assertMatch: (actual: string, pattern: RegExp) =>
      expect(pattern.test(actual), actual, `a match for ${pattern}`),
    assertNotStrictEquals: (actual: unknown, other: unknown) =>
      expect(!Object.is(actual, other), actual, "another value"),
    assertStrictEquals: (actual: unknown, expected: unknown) =>
      expect(Object.is(actual, expected), actual, "the very same value"),
    assertStringIncludes: (actual: string, part: string) =>
      expect(actual.includes(part), actual, `text with ${show(part)}`),
    assertThrows: (fn: () => unknown, type?: ErrorClass, text?: string) =>
      expectError(attempt(fn)[0], type, text),
    assertRejects: async (
      fn: () => unknown,
      type?: ErrorClass,
      text?: string,
    ) => expectError((await attemptAsync(fn))[0], type, text),
  };
}
