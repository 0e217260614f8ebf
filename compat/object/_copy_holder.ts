// The core's `clone` could do this, but it would add 6 KB to a bundle of `omit`.
import type { Loose } from "../_internal/types.ts";
import { rebuild } from "../deep/_rebuild.ts";
import { baseTag } from "../lang/_base_tag.ts";
import { isTypedArray } from "../lang/is_typed_array.ts";

/** Built-ins whose constructor copies the instance that it is given. */
const SELF_COPYING = ["Headers", "Map", "Set", "URL", "URLSearchParams"];

/** A new object with what `value` keeps outside its properties, such as a Map's entries. */
function startCopy(value: Loose, tag: string): object {
  if (tag === "Array") return new Array(value.length);
  if (tag === "DOMException") {
    return new DOMException(value.message, value.name);
  }
  if (tag === "Error") return new Error();
  if (SELF_COPYING.includes(tag) || isTypedArray(value)) {
    return new (globalThis as Loose)[tag](value);
  }
  const copy = rebuild(value, tag, true);
  // What cannot be copied, such as a function, keeps its properties only.
  return copy === value ? {} : copy;
}

/** Copies one level of an array or an instance, so that a property can be deleted from it. */
export function copyHolder(value: Loose): object {
  const copy = startCopy(value, baseTag(value));
  // A new error has a stack of its own, which is not the one wanted.
  Reflect.deleteProperty(copy, "stack");
  for (const key of Reflect.ownKeys(value)) {
    if (Object.hasOwn(copy, key)) continue;
    const descriptor = Object.getOwnPropertyDescriptor(value, key)!;
    const { enumerable } = descriptor;
    // A getter may work only on the original, as that of `stack` does.
    const kept = enumerable || key === "stack"
      ? { value: value[key], enumerable, writable: true }
      : descriptor;
    Object.defineProperty(copy, key, { ...kept, configurable: true });
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(value));
}
