/**
 * Marks a value that passed a check which its type cannot express, such as
 * being an integer. The mark exists only in types. A guard that narrowed to
 * plain `number` would tell the compiler that what fails it is no number.
 */
export interface Checked<Name extends string> {
  /** Absent at run time. */
  readonly "~checked": Record<Name, true>;
}

/** Any value that is neither an object nor a function. */
export type PrimitiveValue =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined;

/**
 * Every type but `unknown`. A guard's overload for it keeps a read-only
 * collection read-only, and leaves `unknown` to narrow to a mutable one.
 */
export type KnownValue = object | PrimitiveValue;

/** The members of `T` that may be a plain object or a class instance. */
export type ObjectMembers<T> =
  & Exclude<
    T,
    | PrimitiveValue
    // deno-lint-ignore ban-types
    | Function
    | readonly unknown[]
    | Date
    | RegExp
    | ReadonlyMap<unknown, unknown>
    | ReadonlySet<unknown>
    | Promise<unknown>
    | ArrayBuffer
    | ArrayBufferView
  >
  & Record<PropertyKey, unknown>;
