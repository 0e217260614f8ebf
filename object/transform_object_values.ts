import {
  assertArray,
  assertFunction,
  assertObject,
  badArgument,
  show,
} from "../_internal/assert_argument.ts";
import type { Dictionary } from "../_internal/content.ts";
import { isPlain, kindOf } from "../_internal/kind.ts";
import { parseValue } from "./_parse_value.ts";
import type { ValueTransformer } from "./create_transformer.ts";

/** Options for {@link transformObjectValues}. Each switch is off by default. */
export interface TransformObjectValuesOptions {
  /** Also converts the values inside nested plain objects and arrays. */
  deep?: boolean | undefined;
  /**
   * Converts text that a number prints as, up to 2⁵³ - 1 in size. `"007"`,
   * `"1.10"`, `"1e3"` and a 20-digit id stay text.
   */
  parseNumbers?: boolean | undefined;
  /** Converts `"NaN"`, `"Infinity"` and `"-Infinity"`. */
  parseSpecialNumbers?: boolean | undefined;
  /**
   * Converts an ISO date (to midnight UTC), or an ISO date and time with `Z` or
   * an offset. A time with no offset, or finer than a millisecond, stays text.
   */
  parseDates?: boolean | undefined;
  /** Converts `""` to `null`. */
  emptyStringToNull?: boolean | undefined;
  /** Converts only the values under these keys, at whatever level. */
  keys?: readonly string[] | undefined;
  /**
   * Sees each value first. If it returns another, that is the result, and
   * otherwise the other options apply. With `deep`, it sees what plain objects and
   * arrays hold, not the containers themselves.
   */
  transformer?: ValueTransformer | undefined;
}

/** The result of {@link transformObjectValues} unless another type is named. */
export type TransformedValues<T> = { -readonly [K in keyof T]: unknown };

function readSwitch(
  options: TransformObjectValuesOptions,
  name: keyof TransformObjectValuesOptions,
): boolean {
  const { [name]: value = false } = options;
  if (typeof value !== "boolean") badArgument(name, "a boolean", value);
  return value;
}

function createConverter(
  options: TransformObjectValuesOptions,
): ValueTransformer {
  const { keys, transformer } = options;
  if (keys !== undefined) assertArray("keys", keys);
  if (transformer !== undefined) assertFunction("transformer", transformer);
  const only = keys && new Set(keys.map(String));
  const enabled = {
    parseNumbers: readSwitch(options, "parseNumbers"),
    parseSpecialNumbers: readSwitch(options, "parseSpecialNumbers"),
    parseDates: readSwitch(options, "parseDates"),
    emptyStringToNull: readSwitch(options, "emptyStringToNull"),
  };
  return (value, key) => {
    if (only && !only.has(key)) return value;
    const result = transformer ? transformer(value, key) : value;
    return typeof value === "string" && result === value
      ? parseValue(value, enabled)
      : result;
  };
}

/** Starts on one container. The items of an array go by the array's `name`. */
function openLevel(source: object, name: string | undefined) {
  const copy =
    (Array.isArray(source) ? source.slice() : { ...source }) as Dictionary;
  return { source, name, copy, keys: Object.keys(copy), next: 0 };
}

/**
 * Copies an object or array, with text such as `"true"` turned into the value it
 * spells.
 *
 * `"true"`, `"false"`, `"null"` and `"undefined"` are always converted, and more
 * by option. Only what loses nothing is converted. For `keys` and `transformer`,
 * the items of a nested array go by the key of the array.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { transformObjectValues } from "@scope/toolkit/object";
 *
 * assertEquals(
 *   transformObjectValues(
 *     { active: "true", count: "42", zip: "007" },
 *     { parseNumbers: true },
 *   ),
 *   { active: true, count: 42, zip: "007" },
 * );
 * ```
 *
 * @throws {TypeError} If an argument or option has the wrong type, or `deep` meets
 * circular data.
 */
export function transformObjectValues<
  Input extends object,
  Output = TransformedValues<Input>,
>(
  data: Input,
  options: TransformObjectValuesOptions = {},
): NoInfer<Output> {
  assertObject("data", data);
  if (!/^(Object|Array)$/.test(kindOf(data))) {
    badArgument("data", "an object of properties or an array", data);
  }
  assertObject("options", options);
  const deep = readSwitch(options, "deep");
  const convert = createConverter(options);
  const root = openLevel(data, undefined);
  const stack = [root];
  const open = new Set<object>([data]);
  // A repeated container is converted once: an array, once for each name.
  const done = new Map<string | undefined, Map<object, object>>();
  while (stack.length) {
    const level = stack[stack.length - 1];
    if (level.next === level.keys.length) {
      open.delete(stack.pop()!.source);
      continue;
    }
    const key = level.keys[level.next++];
    const value = level.copy[key];
    const isArray = Array.isArray(value);
    if (!deep || !isArray && !isPlain(value)) {
      level.copy[key] = convert(value, level.name ?? key);
      continue;
    }
    if (open.has(value)) {
      throw new TypeError(`data is circular at ${show(key)}`);
    }
    const name = isArray ? level.name ?? key : undefined;
    const copies = done.get(name) ?? new Map<object, object>();
    if (!copies.has(value)) {
      const inner = openLevel(value, name);
      done.set(name, copies.set(value, inner.copy));
      open.add(value);
      stack.push(inner);
    }
    level.copy[key] = copies.get(value);
  }
  return root.copy as Output;
}
