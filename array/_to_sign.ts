import { badArgument } from "../_internal/assert_argument.ts";

/** 1 for `"asc"` and -1 for `"desc"`. Anything else is a bad argument. */
export function toSign(name: string, order: unknown): number {
  if (order === "asc") return 1;
  if (order === "desc") return -1;
  badArgument(name, '"asc" or "desc"', order, RangeError);
}
