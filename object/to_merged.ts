import { shallowCopy } from "./_copy.ts";
import { createRules } from "./_merge.ts";
import { assertOneOf, badArgument } from "../_internal/assert_argument.ts";
import { mergeDeep } from "../_internal/merge_walk.ts";
import { clone } from "./clone.ts";
import { cloneDeep } from "./clone_deep.ts";
import type { DeepMergeOptions, MergeArrayMode } from "./merge.ts";
import type { KeysOnly } from "./key_types.ts";

/** The objects that a merge assigns whole, as far as a type can tell. */
export type MergeLeaf =
  // deno-lint-ignore ban-types
  | Function
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | Promise<unknown>
  | ArrayBufferLike
  | ArrayBufferView;

/** What a merge leaves where the target has `T` and the source has `S`. */
export type MergedValue<T, S, M> = unknown extends S ? S
  : S extends undefined ? T
  : S extends MergeLeaf ? S
  : S extends readonly unknown[]
    ? T extends readonly unknown[] ? M extends "replace" ? S
      : M extends "concat" ? (T[number] | S[number])[]
      : (T[number] | S[number] | MergedValue<T[number], S[number], M>)[]
    : S
  : S extends object ? T extends MergeLeaf | readonly unknown[] ? S
    : T extends object ? MergedObject<T, S, M>
    : S
  : S;

/** The merge of two object types, key by key. */
export type MergedObject<T, S, M> = {
  [K in keyof (KeysOnly<T> & KeysOnly<S>)]: K extends keyof S
    ? K extends keyof T
      ? MergedValue<T[K], S[K], M> | (string extends keyof S ? T[K] : never)
    : S[K]
    : T[K & keyof T];
};

/** The result of {@link toMerged}: `S` merged deeply over `T`. */
export type Merged<T, S, M extends MergeArrayMode = "merge"> = T extends
  readonly unknown[] ? S extends readonly unknown[] ? MergedValue<T, S, M>
  : T & S
  : S extends unknown ? MergedObject<T, S, M>
  : never;

/**
 * Merges `source` over a deep copy of `target`, and changes neither.
 *
 * The rules are those of `merge`. Only the places that `source` names change: if
 * `target` holds one object twice, merging into one place leaves the other.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toMerged } from "@scope/toolkit/object";
 *
 * const limits = { max: 1 };
 * assertEquals(
 *   toMerged({ read: limits, write: limits }, { read: { max: 9 } }),
 *   { read: { max: 9 }, write: { max: 1 } },
 * );
 * ```
 *
 * @throws {TypeError} If an argument is not an object, or `target` is one that
 * cannot be copied, such as a function or a promise.
 * @throws {RangeError} If `arrays` is not one of the three modes.
 */
export function toMerged<
  T extends object,
  S extends object,
  M extends MergeArrayMode = "merge",
>(
  target: T,
  source: S,
  options?: DeepMergeOptions<M> & { share?: boolean },
): Merged<T, S, M> {
  const share = options?.share ?? false;
  assertOneOf("share", share, [true, false]);
  const root = share ? clone(target) : cloneDeep(target);
  if (root === target) badArgument("target", "an object to copy", target);
  const rules = createRules(source, options);
  rules.share = share;
  // An object may be held in several places, so each is copied before it is
  // written to. A cycle back to the root stays one.
  rules.detach = (nested) => nested === root ? root : shallowCopy(nested);
  return mergeDeep(root, source, share ? target : root, rules) as Merged<
    T,
    S,
    M
  >;
}
