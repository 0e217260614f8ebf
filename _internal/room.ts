/**
 * An array to write up to `length` items into, by index, and then {@link cut}.
 * For many items, having the room from the start saves growing it again and again.
 */
export function roomFor<T>(length: number): T[] {
  return length > 128 ? new Array(length) : [];
}

/** Cuts off the room that was not used. */
export function cut<T>(items: T[], length: number): T[] {
  if (items.length > length) items.length = length;
  return items;
}
