import { COMPOSITE, contentOf, type Dictionary } from "../_internal/content.ts";
import { kindOf } from "../_internal/kind.ts";

/**
 * A number that equal values share and unequal ones seldom do. It reads `depth`
 * levels, which also ends cycles. `tables` holds the results for each depth, so
 * that shared data is read once and a primitive keeps its number.
 */
export function fingerprint(
  value: unknown,
  tables: Map<unknown, number>[],
  depth = 8,
): number {
  if (!depth) return 0;
  const isObject = typeof value === "object" && value;
  const table = tables[isObject ? depth : 0] ??= new Map();
  if (table.has(value)) return table.get(value)!;
  let sum = isObject ? 0 : table.size + 1;
  if (isObject) {
    // A sum, because the order of keys and members does not count.
    const add = (item: unknown, key: unknown) => {
      const mixed = Math.imul(
        fingerprint(item, tables, depth - 1) ^
          Math.imul(fingerprint(key, tables, depth - 1), 0x85ebca6b),
        0x9e3779b1,
      );
      sum = sum + (mixed ^ mixed >>> 15) | 0;
    };
    const kind = kindOf(value);
    const content = contentOf(value, kind);
    if (kind === "Map" || kind === "Set") (value as Set<unknown>).forEach(add);
    else if (COMPOSITE.test(kind)) {
      if (kind === "Error") add((value as Error).message, 0);
      for (const key of Object.keys(value)) {
        add((value as Dictionary)[key], key);
      }
    } else if (typeof content === "object") Array.from(content as [], add);
    else sum = fingerprint(content, tables);
  }
  table.set(value, sum);
  return sum;
}
