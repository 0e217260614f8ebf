/** How many entries a cache holds before it starts again. */
const MAX_ENTRIES = 500;

/** The longest text worth keeping, which bounds a cache's bytes too. */
const MAX_KEY_LENGTH = 1000;

/**
 * Returns what `create` makes for `key`, from `cache` if it is there. For what
 * a program reuses and is slow to make: parsed paths, `Intl` formatters.
 */
export function cached<T>(
  cache: Map<string, T>,
  key: string,
  create: (key: string) => T,
): T {
  let value = cache.get(key);
  if (value === undefined) {
    value = create(key);
    if (cache.size >= MAX_ENTRIES) cache.clear();
    if (key.length <= MAX_KEY_LENGTH) cache.set(key, value);
  }
  return value;
}
