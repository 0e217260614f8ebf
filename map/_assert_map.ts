import { badArgument } from "../_internal/assert_argument.ts";
import { tagOf } from "../_internal/kind.ts";

/** Requires a `Map` of any realm. */
export function assertMap(name: string, value: unknown): void {
  if (!(value instanceof Map) && tagOf(value) !== "Map") {
    badArgument(name, "a Map", value);
  }
}
