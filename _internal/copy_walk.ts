import type { Dictionary } from "./content.ts";
import { MAX_DEPTH } from "./depth.ts";

/** Gives the copy of a value that `parent` holds, or `undefined` for the usual one. */
export type Customize = (
  value: unknown,
  key: unknown,
  parent: object,
  copies: Map<object, object>,
) => unknown;

/** One deep copy: its rules, and how far it has got. */
export interface CopyWalk {
  /** Copies one level, or returns its argument to keep that as it is. */
  shell: (value: object) => object;
  /** Replaces each child of a fresh shell with its {@link copyChild}. */
  fill: (copy: Dictionary, source: object, walk: CopyWalk) => void;
  customize: Customize | undefined;
  /** The copy of each object met, which keeps cycles and shared references. */
  copies: Map<object, object>;
  /** Objects that lay too deep to fill at once. */
  pending: object[];
  /** What to do once every object has its copy. */
  finish: (() => void)[];
  depth: number;
}

/** Copies nested data of any depth, by the given rules. */
export function copyDeep(
  root: unknown,
  shell: CopyWalk["shell"],
  fill: CopyWalk["fill"],
  customize?: Customize,
  copies: Map<object, object> = new Map(),
): unknown {
  if (typeof root !== "object" || !root) return root;
  const walk: CopyWalk = {
    shell,
    fill,
    customize,
    copies,
    pending: [],
    finish: [],
    depth: 0,
  };
  const copy = copyObject(root, walk);
  for (let source; (source = walk.pending.pop());) {
    fill(copies.get(source) as Dictionary, source, walk);
  }
  for (const step of walk.finish) step();
  return copy;
}

function copyObject(source: object, walk: CopyWalk): object {
  let copy = walk.copies.get(source);
  if (!copy && (copy = walk.shell(source)) !== source) {
    walk.copies.set(source, copy);
    if (walk.depth++ < MAX_DEPTH) walk.fill(copy as Dictionary, source, walk);
    else walk.pending.push(source);
    walk.depth--;
  }
  return copy;
}

/** The copy of a value that `parent` holds under `key`. */
export function copyChild(
  value: unknown,
  key: unknown,
  parent: object,
  walk: CopyWalk,
): unknown {
  const custom = walk.customize?.(value, key, parent, walk.copies);
  if (custom !== undefined) return custom;
  return typeof value === "object" && value ? copyObject(value, walk) : value;
}

/** Replaces the items of a shell with their copies, and leaves its holes. */
export function copyItems(
  copy: unknown[],
  source: object,
  walk: CopyWalk,
): void {
  for (let i = 0; i < copy.length; i++) {
    const value = copy[i];
    if (typeof value === "object" || walk.customize && i in copy) {
      copy[i] = copyChild(value, i, source, walk);
    }
  }
}

/** Replaces own properties of a shell with their copies. */
export function copyKeys(
  copy: Dictionary,
  keys: readonly PropertyKey[],
  source: object,
  walk: CopyWalk,
): void {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const value = copy[key];
    // The key is the shell's own, so even `__proto__` is assigned as data.
    if (typeof value === "object" || walk.customize) {
      copy[key] = copyChild(value, key, source, walk);
    }
  }
}

/** Does {@link copyKeys} for all of a shell's own, enumerable string keys. */
export function copyNamed(
  copy: Dictionary,
  source: object,
  walk: CopyWalk,
): void {
  // Inside `for…in`, the engine reads a property without looking it up.
  for (const key in copy) {
    if (!{}.hasOwnProperty.call(copy, key)) continue;
    const value = copy[key];
    if (typeof value === "object" || walk.customize) {
      copy[key] = copyChild(value, key, source, walk);
    }
  }
}
