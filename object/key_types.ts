/** The keys of `T` as `Object.keys` gives them: numbers as text, and no symbols. */
export type EntryKey<T> =
  | (keyof T & string)
  | (keyof T extends infer K ? K extends number ? `${K}` : never : never);
