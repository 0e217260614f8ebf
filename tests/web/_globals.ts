import { withProperty } from "../_support/replace.ts";

/** Runs `body` with other values for some globals, then puts the old ones back. */
export function withGlobals(
  globals: Record<string, unknown>,
  body: () => void,
): void {
  for (const [name, value] of Object.entries(globals)) {
    const inner = body;
    body = () => withProperty(globalThis, name, value, inner);
  }
  body();
}
