import { fc } from "../_support/property.ts";

/** Numbers that often tie, and every kind of missing key. */
export const sortKey = fc.oneof(
  fc.integer({ min: -5, max: 5 }),
  fc.constantFrom(null, undefined, NaN, Infinity, -Infinity),
);

export const sortKeys = fc.array(sortKey, { maxLength: 120, size: "max" });

export const isMissing = (value: unknown) =>
  value === null || value === undefined || value !== value;
