import { assertObject, assertOneOf } from "../_internal/assert_argument.ts";
import type { Dictionary } from "../_internal/content.ts";
import { setKey } from "../_internal/data_key.ts";
import { isPlain } from "../_internal/kind.ts";
import { descend, type MergeWalk } from "../_internal/merge_walk.ts";
import { isSharedObject } from "../_internal/shared_object.ts";
import { assertWritable, ownChild } from "./_writable.ts";

interface Walk extends MergeWalk {
  arrays: string;
  /** Gives the merged value of one key, or `undefined` for the usual one. */
  customize?: (
    target: object,
    source: object,
    key: string | number,
    value: unknown,
  ) => unknown;
  /** Gives the object to write to in place of a nested one of the target's. */
  detach?: (existing: object) => object;
}

/** Checks the arguments of a merge, and runs it. */
export function mergeInto(
  target: object,
  source: object,
  options: { arrays?: string } = {},
  customize?: Walk["customize"],
  detach?: Walk["detach"],
): object {
  assertWritable("target", target);
  assertObject("source", source);
  assertObject("options", options);
  const { arrays = "merge" } = options;
  if (arrays !== "merge") {
    assertOneOf("arrays", arrays, ["merge", "replace", "concat"]);
  }
  if (arrays === "replace" && Array.isArray(target) && Array.isArray(source)) {
    source = source.slice();
    target.length = 0;
  }
  const walk: Walk = {
    fill,
    work: 0,
    level: undefined,
    large: undefined,
    pending: undefined,
    arrays,
    customize,
    detach,
  };
  return descend(target, source, target, walk);
}

function fill(target: Dictionary, source: Dictionary, walk: Walk): void {
  if (Array.isArray(source) && Array.isArray(target)) {
    const { length } = source;
    const offset = walk.arrays === "concat" ? target.length : 0;
    walk.work += length;
    for (let i = 0; i < length; i++) {
      if (i in source) mergeKey(target, source, offset + i, source[i], walk);
    }
    if (target.length < offset + length) target.length = offset + length;
  } else {
    // Inside `for…in`, the engine reads a property without looking it up.
    for (const key in source) {
      if (!{}.hasOwnProperty.call(source, key)) continue;
      walk.work++;
      mergeKey(target, source, key, source[key], walk);
    }
  }
}

function mergeKey(
  target: object,
  source: object,
  key: string | number,
  value: unknown,
  walk: Walk,
): void {
  const custom = walk.customize?.(target, source, key, value);
  if (custom !== undefined) {
    if (custom === ownChild(target, key)) return;
    value = custom;
  } else if (Array.isArray(value) || isPlain(value)) {
    const current = ownChild(target, key);
    value = mergeNested(current as object, value, walk);
    // It was merged in place, and if a getter gave it there may be no setter.
    if (value === current) return;
  } else if (value === undefined && ownChild(target, key) !== undefined) return;
  setKey(target, key, value);
}

function mergeNested(current: object, value: object, walk: Walk): object {
  const isArray = Array.isArray(value);
  if (current === value) {
    // The source's own object must be neither kept nor written to.
    if (isArray && walk.arrays === "concat") {
      value = (value as []).concat(value as []);
    }
  } else if (
    (isArray
      ? Array.isArray(current) && walk.arrays !== "replace"
      : isPlain(current)) && !isSharedObject(current)
  ) return descend(walk.detach?.(current) ?? current, value, current, walk);
  return descend(isArray ? [] : {}, value, undefined, walk);
}
