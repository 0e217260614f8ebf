/** A callback that gets an item, its index and the whole array. */
export type ArrayCallback<T, R> = (
  item: T,
  index: number,
  items: readonly T[],
) => R;

/**
 * An object built from keys found in data. With a finite set of keys, such as
 * `"a" | "b"`, each is optional, as the data may not hold it.
 */
export type RecordByKey<K extends PropertyKey, V> = Record<never, never> extends
  Record<K, 0> ? Record<K, V> : Partial<Record<K, V>>;

/** What to sort by: a property name, or a function that gives an item's key. */
export type SortCriterion<T> = keyof NonNullable<T> | ((item: T) => unknown);

/** The direction of a sort. */
export type SortDirection = "asc" | "desc";

/**
 * What is left of `T` once every level of array is unwrapped. `Seen` is not for
 * callers: it ends the unwrapping of a recursive type.
 */
export type DeepArrayItem<T, Seen = never> = T extends readonly (infer Item)[]
  ? [T] extends [Seen] ? never : DeepArrayItem<Item, Seen | T>
  : T;
