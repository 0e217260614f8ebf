import {
  assertArray,
  assertObject,
  show,
} from "../_internal/assert_argument.ts";
import { readPath } from "../_internal/path.ts";
import { assertKey } from "./_assert_key.ts";

/** The property name that {@link flattenTree} uses. */
export interface FlattenTreeOptions {
  /** Holds a node's children. Defaults to `"children"`. */
  children?: PropertyKey | undefined;
}

/**
 * Lists every node of some trees, depth first, with parents before their
 * children.
 *
 * The nodes are not copied, so they keep their children. A node that two
 * parents share is listed under both.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { flattenTree } from "@scope/toolkit/array";
 *
 * const roots = [{ id: 1, children: [{ id: 2 }] }, { id: 3 }];
 * assertEquals(flattenTree(roots).map((node) => node.id), [1, 2, 3]);
 * ```
 *
 * @throws {TypeError} If a node is its own ancestor, or its children are
 * neither an array nor nullish.
 */
export function flattenTree<T>(
  roots: readonly T[],
  options: FlattenTreeOptions = {},
): T[] {
  assertArray("roots", roots);
  assertObject("options", options);
  const { children = "children" } = options;
  assertKey("children", children);
  const path = [children];
  const label = `each node's ${show(children)}`;
  const nodes: T[] = [];
  const stack: { parent: T; siblings: readonly T[]; next: number }[] = [];
  const lastLevel = new Map<T, number>();
  for (let siblings = roots, next = 0;;) {
    while (next < siblings.length) {
      const node = siblings[next++];
      nodes.push(node);
      const below = readPath(node, path) as readonly T[] | null | undefined;
      if (below === undefined || below === null) continue;
      assertArray(label, below);
      if (!below.length) continue;
      if (stack[lastLevel.get(node) ?? 0]?.parent === node) {
        throw new TypeError(
          "roots must not be circular: a node is its own ancestor",
        );
      }
      lastLevel.set(node, stack.length);
      stack.push({ parent: node, siblings, next });
      siblings = below;
      next = 0;
    }
    if (!stack.length) return nodes;
    ({ siblings, next } = stack.pop()!);
  }
}
