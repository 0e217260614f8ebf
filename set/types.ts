/**
 * A callback that gets the same arguments as one for `Set.prototype.forEach`.
 */
export type SetCallback<T, R> = (
  value: T,
  sameValue: T,
  set: ReadonlySet<T>,
) => R;
