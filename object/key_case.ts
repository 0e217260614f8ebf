import { setKey } from "../_internal/data_key.ts";
import { isPlain } from "../_internal/kind.ts";
import {
  camelCase,
  constantCase,
  kebabCase,
  pascalCase,
  snakeCase,
} from "../string/case.ts";
import type {
  ToCamelCaseKeys,
  ToConstantCaseKeys,
  ToKebabCaseKeys,
  ToPascalCaseKeys,
  ToSnakeCaseKeys,
} from "./key_case_types.ts";

export type {
  KeyCased,
  ToCamelCaseKeys,
  ToConstantCaseKeys,
  ToKebabCaseKeys,
  ToPascalCaseKeys,
  ToSnakeCaseKeys,
} from "./key_case_types.ts";

function convertKeys(data: unknown, convert: (key: string) => string): unknown {
  const copies = new Map<object, object>();
  // The records of a list repeat their keys, so each is converted once.
  const names = new Map<string, string>();
  const copyOf = (value: unknown): unknown => {
    const isArray = Array.isArray(value);
    if (!isArray && !isPlain(value)) return value;
    let copy = copies.get(value);
    if (!copy) copies.set(value, copy = isArray ? new Array(value.length) : {});
    return copy;
  };
  const result = copyOf(data);
  // A map's loop reaches the entries added during it, so it is the queue too.
  copies.forEach((copy, source) => {
    if (Array.isArray(source)) {
      source.forEach((item, i) => (copy as unknown[])[i] = copyOf(item));
      return;
    }
    for (const key of Object.keys(source)) {
      let name = names.get(key);
      if (name === undefined) names.set(key, name = convert(key));
      setKey(copy, name, copyOf((source as Record<string, unknown>)[key]));
    }
  });
  return result;
}

/**
 * Copies data with its keys in `camelCase`, at every depth.
 *
 * Plain objects and arrays are copied, with their cycles and shared parts. Any
 * other value, such as a date, a map or a class instance, is kept as it is.
 * Symbol keys are left out. Of keys that convert to the same name, the last
 * one's value wins, and a key with no word in it, such as `$`, becomes `""`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toCamelCaseKeys } from "@scope/toolkit/object";
 *
 * const user = toCamelCaseKeys({ user_id: 1, Tags: [{ HTTPCode: 200 }] });
 * assertEquals(user, { userId: 1, tags: [{ httpCode: 200 }] });
 * ```
 */
export function toCamelCaseKeys<T>(data: T): ToCamelCaseKeys<T> {
  return convertKeys(data, camelCase) as ToCamelCaseKeys<T>;
}

/**
 * Copies data with its keys in `PascalCase`, at every depth.
 * It treats values and colliding keys as {@link toCamelCaseKeys} does.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toPascalCaseKeys } from "@scope/toolkit/object";
 *
 * assertEquals(toPascalCaseKeys([{ user_id: 1 }]), [{ UserId: 1 }]);
 * ```
 */
export function toPascalCaseKeys<T>(data: T): ToPascalCaseKeys<T> {
  return convertKeys(data, pascalCase) as ToPascalCaseKeys<T>;
}

/**
 * Copies data with its keys in `snake_case`, at every depth.
 * It treats values and colliding keys as {@link toCamelCaseKeys} does.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toSnakeCaseKeys } from "@scope/toolkit/object";
 *
 * assertEquals(toSnakeCaseKeys({ userID: 1, line1: "" }), { user_id: 1, line_1: "" });
 * ```
 */
export function toSnakeCaseKeys<T>(data: T): ToSnakeCaseKeys<T> {
  return convertKeys(data, snakeCase) as ToSnakeCaseKeys<T>;
}

/**
 * Copies data with its keys in `kebab-case`, at every depth.
 * It treats values and colliding keys as {@link toCamelCaseKeys} does.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toKebabCaseKeys } from "@scope/toolkit/object";
 *
 * assertEquals(toKebabCaseKeys({ fontSize: 12 }), { "font-size": 12 });
 * ```
 */
export function toKebabCaseKeys<T>(data: T): ToKebabCaseKeys<T> {
  return convertKeys(data, kebabCase) as ToKebabCaseKeys<T>;
}

/**
 * Copies data with its keys in `CONSTANT_CASE`, at every depth.
 * It treats values and colliding keys as {@link toCamelCaseKeys} does.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toConstantCaseKeys } from "@scope/toolkit/object";
 *
 * assertEquals(toConstantCaseKeys({ baseURL: "/" }), { BASE_URL: "/" });
 * ```
 */
export function toConstantCaseKeys<T>(data: T): ToConstantCaseKeys<T> {
  return convertKeys(data, constantCase) as ToConstantCaseKeys<T>;
}
