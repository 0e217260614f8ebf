/**
 * Writes a key that came from data as an own property. Plain assignment would
 * take `__proto__` as an order to replace the prototype, and would refuse
 * `toString` in a program that has frozen `Object.prototype`.
 */
export function setKey(target: object, key: PropertyKey, value: unknown): void {
  // An untyped caller's key may be an object that turns into "__proto__".
  if (key === "__proto__" || typeof key === "object") {
    defineKey(target, key, value);
    return;
  }
  try {
    (target as Record<PropertyKey, unknown>)[key] = value;
  } catch (error) {
    // Asking this before every write would make a small object 40% slower to fill.
    if (!(key in Object.prototype)) throw error;
    defineKey(target, key, value);
  }
}

function defineKey(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    configurable: true,
    enumerable: true,
    writable: true,
  });
}

/** Reads an own property, so that `constructor` is missing until it is set. */
export function getOwn<T>(
  source: { readonly [key: PropertyKey]: T },
  key: PropertyKey,
): T | undefined {
  return Object.hasOwn(source, key) ? source[key] : undefined;
}
