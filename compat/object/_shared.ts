import { isSharedObject } from "../../_internal/shared_object.ts";
import type { Loose } from "../_internal/types.ts";

/** The keys at which lodash stops writing along a path. */
export function isReservedKey(key: PropertyKey): boolean {
  return key === "__proto__" || key === "constructor" || key === "prototype";
}

/** Whether an object or function is a prototype or a built-in, of any realm. */
export function isShared(value: object): boolean {
  return isSharedObject(value) ||
    typeof value === "function" &&
      /^function [\w$]+\(\) \{\s+\[native code]/.test(
        Function.prototype.toString.call(value),
      ) &&
      // A bound function may print as native code, but is the program's own.
      !/^bound /.test(value.name);
}

/** Whether `value`, read from `parent[key]`, is a method that a prototype lends. */
export function isSharedMethod(
  parent: Loose,
  key: PropertyKey,
  value: unknown,
): boolean {
  if (typeof value !== "function" || Object.hasOwn(parent, key)) return false;
  while ((parent = Object.getPrototypeOf(parent))) {
    if (Object.getOwnPropertyDescriptor(parent, key)?.value === value) {
      return true;
    }
  }
  return false;
}
