import {
  assertArray,
  assertObject,
  badArgument,
  show,
} from "../_internal/assert_argument.ts";
import { setKey } from "../_internal/data_key.ts";
import { readPath } from "../_internal/path.ts";
import { assertKey } from "./_assert_key.ts";

/** The property names that {@link buildTree} uses. */
export interface BuildTreeOptions<Children extends PropertyKey = "children"> {
  /** Holds an item's id. Defaults to `"id"`. */
  id?: PropertyKey | undefined;
  /** Holds the id of an item's parent. Defaults to `"parentId"`. */
  parentId?: PropertyKey | undefined;
  /** Receives a node's children. Defaults to `"children"`. */
  children?: Children | undefined;
}

/** A copy of an item, with the list of its children. */
export type TreeNode<T, Children extends PropertyKey = "children"> =
  & (T extends unknown ? { [K in keyof T as Exclude<K, Children>]: T[K] }
    : never)
  & { [K in Children]: TreeNode<T, Children>[] };

/**
 * Links a flat list of items into trees by their parent ids, and returns the
 * roots.
 *
 * Nodes are shallow copies in the order of `items`, and a leaf has an empty
 * list of children. An item whose parent is not in the list is a root. Ids are
 * compared as `Map` keys, so `1` is not `"1"`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { buildTree } from "@scope/toolkit/array";
 *
 * const roots = buildTree([{ id: 2, parentId: 1 }, { id: 1, parentId: null }]);
 * assertEquals(roots.map((root) => root.id), [1]);
 * assertEquals(roots[0].children, [{ id: 2, parentId: 1, children: [] }]);
 * ```
 *
 * @throws {TypeError} If an id is missing or repeated, or the links are
 * circular.
 */
export function buildTree<
  T extends object,
  Children extends PropertyKey = "children",
>(
  items: readonly T[],
  options: BuildTreeOptions<Children> = {},
): TreeNode<T, Children>[] {
  assertArray("items", items);
  assertObject("options", options);
  const { id = "id", parentId = "parentId", children = "children" } = options;
  assertKey("id", id);
  assertKey("parentId", parentId);
  assertKey("children", children);

  const indexById = indexIds(items, id);
  const parentPath = [parentId];
  const parents = items.map((item) =>
    indexById.get(readPath(item, parentPath)) ?? -1
  );
  const circular = findCycle(parents);
  if (circular >= 0) {
    throw new TypeError(
      `items must not have circular parent links: id ${
        show(readPath(items[circular], [id]))
      } is its own ancestor`,
    );
  }

  const roots: object[] = [];
  const childLists = items.map((): object[] => []);
  for (let i = 0; i < items.length; i++) {
    const node = { ...items[i] };
    setKey(node, children, childLists[i]);
    (parents[i] < 0 ? roots : childLists[parents[i]]).push(node);
  }
  return roots as TreeNode<T, Children>[];
}

function indexIds(
  items: readonly object[],
  key: PropertyKey,
): Map<unknown, number> {
  const indexById = new Map<unknown, number>();
  const path = [key];
  for (let i = 0; i < items.length; i++) {
    assertObject("each of items", items[i]);
    const id = readPath(items[i], path);
    if (id === undefined || id === null) {
      badArgument(`items[${i}][${show(key)}]`, "an id", id);
    }
    if (indexById.has(id)) {
      throw new TypeError(`items must have unique ids: got ${show(id)} twice`);
    }
    indexById.set(id, i);
  }
  return indexById;
}

/** The index of an item that is its own ancestor, or -1. */
function findCycle(parents: readonly number[]): number {
  const reachedFrom = new Int32Array(parents.length).fill(-1);
  for (let start = 0; start < parents.length; start++) {
    let i = start;
    for (; i >= 0 && reachedFrom[i] < 0; i = parents[i]) reachedFrom[i] = start;
    if (i >= 0 && reachedFrom[i] === start) return i;
  }
  return -1;
}
