/** An array or a typed array, such as a `Float64Array`. */
export type ArrayOrTypedArray<T> =
  | readonly T[]
  | (ArrayLike<T> & ArrayBufferView);
