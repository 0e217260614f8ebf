import { symbolsOf } from "../../_internal/content.ts";
import { isArguments } from "../lang/is_arguments.ts";
import { isArrayLike } from "../lang/is_array_like.ts";
import { isIndex } from "./is_index.ts";
import type { Loose } from "./types.ts";

/** Whether an object is the `prototype` of its own `constructor`. */
export function isPrototype(value: Loose): boolean {
  const type = value?.constructor;
  return value ===
    ((typeof type === "function" && type.prototype) || Object.prototype);
}

/** Fills in the indices of an array's holes, ahead of its other keys. */
function withHoles(value: ArrayLike<unknown>, keys: string[]): string[] {
  if (!Array.isArray(value) && !isArguments(value)) return keys;
  const { length } = value;
  const all: string[] = [];
  for (let i = 0; i < length; i++) all.push(`${i}`);
  for (const key of keys) {
    if (key !== "length" && !isIndex(key, length)) all.push(key);
  }
  return all;
}

function adjust(value: Loose, keys: string[]): string[] {
  // A Buffer inherits these two as enumerable accessors.
  if (ArrayBuffer.isView(value) && "parent" in value) {
    return keys.filter((key) => key !== "offset" && key !== "parent");
  }
  if (isArrayLike(value)) return withHoles(value, keys);
  return isPrototype(value)
    ? keys.filter((key) => key !== "constructor")
    : keys;
}

/** Own enumerable string keys, with holes and without a prototype's `constructor`. */
export function ownKeys(value: unknown): string[] {
  return adjust(value, Object.keys(Object(value)));
}

/** Like {@link ownKeys}, with inherited keys too. */
export function allKeys(value: unknown): string[] {
  const keys: string[] = [];
  const object = Object(value);
  // lodash hides an inherited `constructor`, except on a list.
  const hidden = !Object.hasOwn(object, "constructor") && !isArrayLike(value) &&
    "constructor";
  for (const key in object) if (key !== hidden) keys.push(key);
  return adjust(value, keys);
}

/** Enumerable symbol keys, inherited ones too. */
export function allSymbols(value: unknown): symbol[] {
  const symbols: symbol[] = [];
  for (let object = value; object; object = Object.getPrototypeOf(object)) {
    for (const symbol of symbolsOf(Object(object))) symbols.push(symbol);
  }
  return symbols;
}
