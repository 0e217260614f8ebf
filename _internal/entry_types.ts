// The types of an object's entries, for the functions that visit each of them.
//
// In generic code TypeScript cannot resolve a conditional type, and little can be
// done with one that is unresolved. So some types here have this shape:
//
//   [T] extends [infer Known] ? unknown extends Known ? Plain : Exact : never
//
// `Known` is `unknown` while `T` is generic, so generic code can use the result
// as a `Plain`. It turns into `Exact` for whoever calls that code.

/**
 * The keys of `T` as `Object.keys` gives them: numbers as text, and no symbols.
 * For a union, they are the keys of every member.
 */
export type EntryKey<T> =
  | (keyof T & string)
  | (T extends infer Known ? (keyof Known & string) | `${keyof Known & number}`
    : never);

/** The {@link EntryKey}s that every member of a union has. */
export type CommonKey<T> = EntryKey<Record<keyof T, unknown>>;

/**
 * The values that `T` holds, and for a union those of every member. An optional
 * key adds no `undefined`, because a key that is missing is not visited.
 */
export type EntryValue<T> = [T] extends [infer Known]
  ? unknown extends Known ? T[keyof T] & DefinedIfPartial<T>
  : Known extends readonly unknown[] ? Known[number]
  : Required<Known>[keyof Known]
  : never;

/**
 * Rules out `undefined` if `T` is a generic `Partial`, as the result of `groupBy`
 * is in generic code. Wrapped in an object, a generic type is tested at once.
 */
export type DefinedIfPartial<T> = T extends infer Known
  ? unknown extends Known
    ? { of: Record<never, never> } extends { of: T }
      ? Exclude<T[keyof T], undefined>
    : T[keyof T]
  : unknown
  : never;

/** An object with the string and number keys of `T`, and values of type `V`. */
export type MappedValues<T, V> = [T] extends [infer Known]
  ? unknown extends Known ? { -readonly [K in keyof T]: V }
  : Known extends readonly unknown[] ? Record<number, V>
  : { -readonly [K in keyof Known as Exclude<K, symbol>]: V }
  : never;
