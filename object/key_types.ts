/** The keys of `T` as `Object.keys` gives them: numbers as text, and no symbols. */
export type EntryKey<T> =
  | (keyof T & string)
  | (keyof T extends infer K ? K extends number ? `${K}` : never : never);

/**
 * `T` without the types of its values. Two of these can always be intersected,
 * where `{ k: 1 } & { k: 2 }` is `never` and has no keys to list.
 */
export type KeysOnly<T> = { [K in keyof T]: unknown };
