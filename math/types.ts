/** An array or a typed array, such as a `Float64Array`. */
export type ArrayOrTypedArray<T> =
  | readonly T[]
  | (ArrayLike<T> & ArrayBufferView);

/** An array, a typed array or any other iterable. A string is refused. */
export type MathList<T> = ArrayOrTypedArray<T> | Iterable<T>;
