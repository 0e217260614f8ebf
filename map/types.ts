/**
 * A callback that gets the same arguments as one for `Map.prototype.forEach`.
 */
export type MapCallback<K, V, R> = (
  value: V,
  key: K,
  map: ReadonlyMap<K, V>,
) => R;
