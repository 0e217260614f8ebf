/** Throws lodash's error for a value that is not a function. */
export function expectFunction(value: unknown): void {
  if (typeof value !== "function") throw new TypeError("Expected a function");
}
