import { setKey } from "../../_internal/data_key.ts";
import { eq } from "../lang/eq.ts";
import type { Loose } from "./types.ts";

function hasSetter(object: unknown, key: PropertyKey): boolean {
  for (; object; object = Object.getPrototypeOf(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    if (descriptor) return !!descriptor.set;
  }
  return false;
}

/**
 * Writes to an object of the caller's. lodash is not strict-mode code, so a
 * write that the object refuses is dropped, where a module's would throw.
 */
export function writeKey(
  object: Loose,
  key: PropertyKey,
  value: unknown,
): void {
  try {
    setKey(object, key, value);
  } catch (error) {
    const refused = error instanceof TypeError && object !== null &&
      object !== undefined && !hasSetter(object, key);
    if (!refused) throw error;
    // These convert the value, and one that cannot be converted is no refusal.
    if (
      ArrayBuffer.isView(object) || Array.isArray(object) && key === "length"
    ) {
      Reflect.set(object, key, value);
    }
  }
}

/** Like {@link writeKey}, but leaves an own property that has the value already. */
export function assignKey(
  object: Loose,
  key: PropertyKey,
  value: unknown,
): void {
  if (!eq(object[key], value) || !Object.hasOwn(object, key)) {
    writeKey(object, key, value);
  }
}
