import { badArgument } from "../_internal/assert_argument.ts";
import { tagOf } from "../_internal/kind.ts";

/** Requires a `Set` of any realm. */
export function assertSet(name: string, value: unknown): void {
  if (!(value instanceof Set) && tagOf(value) !== "Set") {
    badArgument(name, "a Set", value);
  }
}
