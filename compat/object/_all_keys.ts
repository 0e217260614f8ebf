import { allKeys, allSymbols } from "../_internal/keys.ts";

/** The enumerable keys and symbols of a value, own and inherited. */
export function allKeysAndSymbols(value: unknown): (string | symbol)[] {
  const keys: (string | symbol)[] = allKeys(value);
  // lodash takes no symbols from an array.
  if (!Array.isArray(value)) {
    for (const symbol of allSymbols(value)) keys.push(symbol);
  }
  return keys;
}
