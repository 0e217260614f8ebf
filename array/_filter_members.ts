/** Up to this many items, a scan costs less than building a `Set`. */
export const SCAN_LIMIT = 16;

/**
 * Keeps the items that are in `others`, or, if not `wanted`, those that are
 * not.
 */
export function filterMembers<T>(
  items: readonly T[],
  others: readonly unknown[],
  wanted: boolean,
): T[] {
  const members = items.length > SCAN_LIMIT && others.length > SCAN_LIMIT
    ? new Set(others)
    : undefined;
  const kept: T[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if ((members ? members.has(item) : others.includes(item)) === wanted) {
      kept.push(item);
    }
  }
  return kept;
}
