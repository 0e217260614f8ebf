/** Replaces a property, until disposed. */
export function replace(target: object, key: string, value: unknown) {
  const before = Object.getOwnPropertyDescriptor(target, key);
  Object.defineProperty(target, key, {
    value,
    configurable: true,
    writable: true,
  });
  return {
    [Symbol.dispose]() {
      if (before) Object.defineProperty(target, key, before);
      else Reflect.deleteProperty(target, key);
    },
  };
}

/** Runs `body` with one property replaced. */
export function withProperty<T>(
  target: object,
  key: string,
  value: unknown,
  body: () => T,
): T {
  using _replaced = replace(target, key, value);
  return body();
}
