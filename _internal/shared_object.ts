import type { Dictionary } from "./content.ts";

/**
 * Whether an object belongs to the program and not to its data: a prototype, the
 * global object, or a namespace such as `Math`.
 */
export function isSharedObject(object: object): boolean {
  return object.constructor?.prototype === object || object === globalThis ||
    // Namespaces, and the prototypes of iterators, have a tag of their own.
    !!(object as Dictionary)[Symbol.toStringTag] &&
      Object.getOwnPropertyDescriptor(object, Symbol.toStringTag)?.writable ===
        false;
}
