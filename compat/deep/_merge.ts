import { descend, type MergeWalk } from "../../_internal/merge_walk.ts";
import type { AnyFunction } from "../../_internal/types.ts";
import { allKeys } from "../_internal/keys.ts";
import type { Loose } from "../_internal/types.ts";
import { writeKey } from "../_internal/write_key.ts";
import { eq } from "../lang/eq.ts";
import { isArguments } from "../lang/is_arguments.ts";
import { isArrayLike } from "../lang/is_array_like.ts";
import { isBuffer } from "../lang/is_buffer.ts";
import { isObject } from "../lang/is_object.ts";
import { isPlainObject } from "../lang/is_plain_object.ts";
import { isTypedArray } from "../lang/is_typed_array.ts";
import { toPlainObject } from "../lang/to_plain_object.ts";
import { isShared, isSharedMethod } from "../object/_shared.ts";
import { copyView, emptyLike } from "./_copy.ts";

/** What sets one kind of merge apart from the plain one. */
export interface MergeRules {
  /** Gives the merged value of a key, or `undefined` for the usual one. */
  customizer?: AnyFunction;
  /** The customizer's last argument: the nested sources under way, with their targets. */
  stack?: Map<unknown, unknown>;
  /** Fills in only what is `undefined`. */
  keepExisting?: boolean;
}

interface Walk extends MergeWalk {
  rules: MergeRules;
}

/**
 * Stands for "nothing existed" in `descend`, and so keeps that from joining a
 * cycle to the root. lodash copies the root once more before the cycle closes.
 */
const NOTHING = {};

/** Merges `args[1]` to `args[count]` into `args[0]`, by lodash's rules. */
export function mergeSources(
  args: readonly unknown[],
  count: number,
  rules: MergeRules,
): Loose {
  const target = Object(args[0]);
  for (let i = 1; i <= count; i++) {
    if (!args[i]) continue;
    const walk: Walk = {
      fill,
      work: 0,
      level: undefined,
      large: undefined,
      pending: undefined,
      rules,
    };
    descend(target, args[i] as object, undefined, walk);
  }
  return target;
}

/** Reads a key, unless it leads to a prototype. */
function read(object: Loose, key: string): Loose {
  if (key === "__proto__") return undefined;
  const value = object[key];
  return key === "constructor" && typeof value === "function"
    ? undefined
    : value;
}

function fill(target: Loose, source: Loose, walk: Walk): void {
  if (target === source) return;
  const { customizer, stack } = walk.rules;
  const isNested = walk.level!.up;
  const keys = allKeys(source);
  walk.work += keys.length;
  if (isNested) stack?.set(source, target);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const current = read(target, key);
    let value = source[key];
    let merged;
    if (isObject(value)) {
      value = read(source, key);
      merged = targetUnderWay(value, walk);
    }
    if (merged === undefined) {
      merged = customizer?.(current, value, key, target, source, stack);
    }
    if (merged === undefined) merged = mergeValue(target, key, value, walk);
    if (merged === undefined ? !(key in target) : !eq(target[key], merged)) {
      writeKey(target, key, merged);
    }
  }
  if (isNested) stack?.delete(source);
}

/** What a nested source is being merged into, if it has been met again inside itself. */
function targetUnderWay(source: unknown, walk: Walk): object | undefined {
  for (let level = walk.level!; level.up; level = level.up) {
    if (level.source === source) return level.target;
  }
}

function mergeValue(
  parent: object,
  key: string,
  value: Loose,
  walk: Walk,
): unknown {
  const { keepExisting } = walk.rules;
  if (!keepExisting && typeof value !== "object") return value;
  const current = read(parent, key);
  let target = current;
  if (keepExisting && current !== undefined) {
    if (!isObject(current) || !isObject(value)) return current;
  } else if (Array.isArray(value) || isTypedArray(value)) {
    if (!Array.isArray(current)) {
      if (typeof current === "object" && isArrayLike(current)) {
        target = Array.from({ length: current.length }, (_, i) => current[i]);
      } else if (Array.isArray(value)) target = [];
      else return isBuffer(value) ? value.subarray() : copyView(value, true);
    }
  } else if (isPlainObject(value) || isArguments(value)) {
    if (typeof current !== "object" || !current) target = emptyLike(value);
    else if (isArguments(current)) target = toPlainObject(current);
  } else return value;

  if (
    target === current &&
    (isShared(current) || isSharedMethod(parent, key, current) ||
      key === "prototype" && typeof parent === "function")
  ) return current;
  return descend(target, value, isObject(current) ? current : NOTHING, walk);
}
