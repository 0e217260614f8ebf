import { COMPOSITE, contentOf, type Dictionary } from "../_internal/content.ts";
import { kindOf } from "../_internal/kind.ts";
import type { AnyFunction } from "../_internal/types.ts";
import { isShared } from "./_writable.ts";

/** `T` with every property, item and collection read-only, at every depth. */
export type DeepReadonly<T> = T extends
  | string
  | number
  | boolean
  | bigint
  | symbol
  // deno-lint-ignore ban-types
  | Function
  | Date
  | RegExp
  | ArrayBufferLike
  | ArrayBufferView
  | Promise<unknown> ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<DeepReadonly<K>, DeepReadonly<V>>
  : T extends ReadonlySet<infer V> ? ReadonlySet<DeepReadonly<V>>
  : T extends object ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
  : T;

/**
 * Freezes a value and all that it holds, in place and at any depth.
 *
 * It follows own properties, symbols and an error's `cause` among them, and what
 * Maps and Sets hold. It calls no getter. Freezing does not stop the methods of
 * a Map, Set, Date or URL from changing it.
 *
 * It leaves alone what freezing would break or does not belong to the data: typed
 * arrays and other views, regular expressions with the `g` or `y` flag,
 * functions, prototypes, and built-ins with no readable content.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { deepFreeze } from "@scope/toolkit/object";
 *
 * const config = deepFreeze({ hosts: [{ port: 80 }] });
 * assert(Object.isFrozen(config.hosts[0]));
 * ```
 */
export function deepFreeze<T>(value: T): DeepReadonly<T> {
  // A Set's iterator also visits what is added on the way, once each.
  const objects = new Set<Dictionary>();
  const add = (child: unknown) => {
    if (typeof child === "object" && child) objects.add(child as Dictionary);
  };
  add(value);
  for (const object of objects) {
    if (ArrayBuffer.isView(object) || isShared(object)) continue;
    const kind = kindOf(object);
    const isComposite = kind === "Array" || COMPOSITE.test(kind);
    if (!isComposite && contentOf(object, kind) === undefined) continue;
    // Matching writes to `lastIndex`.
    if (kind === "RegExp" && (object.global || object.sticky)) continue;
    Object.freeze(object);
    // Under symbols, a runtime may keep the inner workings of a URL and the like.
    const keys = isComposite ? Reflect.ownKeys(object) : Object.keys(object);
    for (const key of keys) {
      add(Object.getOwnPropertyDescriptor(object, key)!.value);
    }
    if (kind === "Map" || kind === "Set") {
      (object.forEach as AnyFunction)((item: unknown, key: unknown) => {
        add(key);
        add(item);
      });
    }
  }
  return value as DeepReadonly<T>;
}
