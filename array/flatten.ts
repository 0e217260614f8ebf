import { assertArray, assertNumber } from "../_internal/assert_argument.ts";
import { cut } from "../_internal/room.ts";
import type { DeepArrayItem } from "./types.ts";

/** Levels above this one skip the search for cycles, which saves shallow data a `Map`. */
const WATCHED_LEVEL = 16;

/**
 * Unwraps nested arrays, `depth` levels down. A hole comes out as `undefined`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { flatten } from "@scope/toolkit/array";
 *
 * assertEquals(flatten([1, [2, [3]]]), [1, 2, [3]]);
 * assertEquals(flatten([1, [2, [3]]], 2), [1, 2, 3]);
 * ```
 *
 * @throws {TypeError} If `depth` is so great that it goes round and round a
 * circular array.
 */
export function flatten<T, Depth extends number = 1>(
  items: readonly T[],
  depth: Depth = 1 as Depth,
): FlatArray<T[], Depth>[] {
  assertArray("items", items);
  assertNumber("depth", depth);
  // One level is the usual case, and counting it saves growing the result.
  let count = 0;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    count += depth >= 1 && Array.isArray(item) ? item.length : 1;
  }
  const flat: unknown[] = new Array(count);
  count = 0;
  const parents: (readonly unknown[])[] = [];
  const resumeAt: number[] = [];
  let lastLevel: Map<unknown, number> | undefined;
  for (let current: readonly unknown[] = items, i = 0;;) {
    while (i < current.length) {
      const item = current[i++];
      const level = parents.length + 1;
      if (level > depth || !Array.isArray(item)) {
        flat[count++] = item;
      } else if (level + 1 > depth) {
        // The last level to unwrap needs no place on the stack.
        for (let j = 0; j < item.length; j++) flat[count++] = item[j];
      } else {
        parents.push(current);
        resumeAt.push(i);
        if (level >= WATCHED_LEVEL) {
          lastLevel ??= new Map();
          if (parents[lastLevel.get(item) ?? 0] === item) {
            throw new TypeError(
              "items must not be circular: an array contains itself",
            );
          }
          lastLevel.set(item, level);
        }
        current = item;
        i = 0;
      }
    }
    if (!parents.length) return cut(flat, count) as FlatArray<T[], Depth>[];
    current = parents.pop()!;
    i = resumeAt.pop()!;
  }
}

/**
 * Unwraps nested arrays, however deep they go.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { flattenDeep } from "@scope/toolkit/array";
 *
 * assertEquals(flattenDeep([1, [2, [3, [4]]]]), [1, 2, 3, 4]);
 * ```
 *
 * @throws {TypeError} If an array contains itself.
 */
export function flattenDeep<T>(items: readonly T[]): DeepArrayItem<T>[] {
  return flatten<unknown, number>(items, Infinity) as DeepArrayItem<T>[];
}
