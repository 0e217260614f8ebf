import { assertString } from "../_internal/assert_argument.ts";
import { buildQuery } from "./_build_query.ts";
import { readParameters } from "./_query_notation.ts";
import type { ParsedQuery } from "./query_types.ts";

/**
 * Reads a query string, with or without its `?`, as nested data whose values
 * stay text. For a whole URL, use `getQueryParams`.
 *
 * | text | result |
 * | --- | --- |
 * | `a=1&a=2`, `a[]=1&a[]=2` or `a[0]=1&a[1]=2` | `{ a: ["1", "2"] }` |
 * | `a[b]=1` or `a%5Bb%5D=1` | `{ a: { b: "1" } }` |
 * | `a[500]=1`: indices that do not count up from 0 | `{ a: { 500: "1" } }` |
 * | `a=1&a[b]=2`: no value is dropped | `{ a: ["1", { b: "2" }] }` |
 * | `a[b=1`: brackets that do not pair up | `{ "a[b": "1" }` |
 * | `a` or `a=` | `{ a: "" }` |
 *
 * Text is decoded as by `URLSearchParams`: `+` is a space and a stray `%` stays.
 * `__proto__` is a key like any other. It undoes `toQueryString`, with the
 * exceptions listed there.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseQueryString } from "@scope/toolkit/web";
 *
 * assertEquals(parseQueryString("?tag=a&tag=b&filter[off]=50%"), {
 *   tag: ["a", "b"],
 *   filter: { off: "50%" },
 * });
 * ```
 *
 * @throws {RangeError} If a name has more than 32 pairs of brackets.
 */
export function parseQueryString(text: string): ParsedQuery {
  assertString("text", text);
  return buildQuery(readParameters(text.replace(/^\?/, "")));
}
