// The part of @std/testing/types that the suite uses.

/** True if the two types are the same, with `any` equal only to itself. */
export type IsExact<T, U> = (<G>() => G extends Flat<T> ? 1 : 2) extends
  (<G>() => G extends Flat<U> ? 1 : 2) ? true : false;

/** Spells an intersection of objects as one object, at every level. */
type Flat<T> = 0 extends 1 & T ? T
  : T extends (...args: never) => unknown ? T
  : T extends object ? { [K in keyof T]: Flat<T[K]> }
  : T;

/** Fails to compile unless the argument is the value of `T`. */
export function assertType<T extends boolean>(_expectTrue: T): void {}
