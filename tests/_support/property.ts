import fc from "fast-check";

export { fc };

/** Checks a property on a fixed seed, so that every run tries the same inputs. */
export function check<T>(property: fc.IProperty<T>, numRuns?: number): void;
export function check<T>(
  property: fc.IAsyncProperty<T>,
  numRuns?: number,
): Promise<void>;
export function check<T>(property: fc.IRawProperty<T>, numRuns = 200) {
  return fc.assert(property, { seed: 20261221, numRuns });
}
