import { runInNewContext } from "node:vm";

/** Evaluates an expression in another realm, which has its own built-ins. */
// deno-lint-ignore no-explicit-any
export function foreign(expression: string): any {
  return runInNewContext(`(${expression})`);
}
