// The part of @std/assert that the suite uses, over node:assert.
// assertEquals is stricter than the real one: it tells 0 from -0 and compares
// prototypes. A test that depends on either must check it by other means.
import nodeAssert from "node:assert/strict";

// deno-lint-ignore no-explicit-any
type Class<T> = abstract new (...args: any[]) => T;

export function assert(expr: unknown, msg = ""): asserts expr {
  nodeAssert.ok(expr, msg || "Expected a truthy value");
}

export function assertEquals<T>(actual: T, expected: T, msg?: string): void {
  withContext(msg, () => nodeAssert.deepEqual(actual, expected));
}

export function assertStrictEquals<T>(
  actual: unknown,
  expected: T,
  msg?: string,
): asserts actual is T {
  withContext(msg, () => nodeAssert.equal(actual, expected));
}

export function assertNotStrictEquals<T>(
  actual: T,
  expected: T,
  msg?: string,
): void {
  withContext(msg, () => nodeAssert.notEqual(actual, expected));
}

export function assertAlmostEquals(
  actual: number,
  expected: number,
  tolerance?: number,
  msg?: string,
): void {
  tolerance ??= Math.abs(expected * 1e-7);
  assert(
    Object.is(actual, expected) || Math.abs(actual - expected) <= tolerance,
    `Expected ${actual} to be within ${tolerance} of ${expected}. ${msg ?? ""}`,
  );
}

export function assertInstanceOf<T extends Class<unknown>>(
  actual: unknown,
  expectedType: T,
  msg = "",
): asserts actual is InstanceType<T> {
  if (actual instanceof expectedType) return;
  nodeAssert.fail(
    `Expected a ${expectedType.name}: got ${String(actual)}. ${msg}`,
  );
}

export function assertMatch(
  actual: string,
  expected: RegExp,
  msg?: string,
): void {
  withContext(msg, () => nodeAssert.match(actual, expected));
}

export function assertStringIncludes(
  actual: string,
  expected: string,
  msg?: string,
): void {
  assert(
    actual.includes(expected),
    `Expected "${actual}" to include "${expected}". ${msg ?? ""}`,
  );
}

export function assertThrows(fn: () => unknown, msg?: string): unknown;
export function assertThrows<E extends Error = Error>(
  fn: () => unknown,
  ErrorClass: Class<E>,
  msgIncludes?: string,
  msg?: string,
): E;
export function assertThrows(
  fn: () => unknown,
  expected?: Class<Error> | string,
  msgIncludes?: string,
  msg?: string,
): unknown {
  try {
    fn();
  } catch (error) {
    return checkError(error, expected, msgIncludes, msg);
  }
  return failToThrow(typeof expected === "string" ? expected : msg);
}

export function assertRejects(
  fn: () => PromiseLike<unknown>,
  msg?: string,
): Promise<unknown>;
export function assertRejects<E extends Error = Error>(
  fn: () => PromiseLike<unknown>,
  ErrorClass: Class<E>,
  msgIncludes?: string,
  msg?: string,
): Promise<E>;
export async function assertRejects(
  fn: () => PromiseLike<unknown>,
  expected?: Class<Error> | string,
  msgIncludes?: string,
  msg?: string,
): Promise<unknown> {
  // Outside the try: as in @std, a synchronous throw fails the assertion.
  const promise = fn();
  try {
    await promise;
  } catch (error) {
    return checkError(error, expected, msgIncludes, msg);
  }
  return failToThrow(typeof expected === "string" ? expected : msg);
}

function checkError(
  error: unknown,
  expected?: Class<Error> | string,
  msgIncludes?: string,
  msg?: string,
): unknown {
  if (typeof expected === "function") {
    assertInstanceOf(error, expected, msg);
    if (msgIncludes) assertStringIncludes(error.message, msgIncludes, msg);
  }
  return error;
}

function failToThrow(msg = ""): never {
  nodeAssert.fail(`Expected the function to throw or reject. ${msg}`);
}

/** node:assert drops its diff when it is given a message; this keeps both. */
function withContext(msg: string | undefined, check: () => void): void {
  try {
    check();
  } catch (error) {
    if (!msg) throw error;
    throw new Error(`${msg}\n${(error as Error).message}`);
  }
}
