import { badArgument } from "../_internal/assert_argument.ts";
import { isRecord } from "./_record.ts";

/** What `classNames` takes. */
export type ClassNameValue =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | readonly ClassNameValue[]
  // Unlike `unknown`, `any` lets values typed by an interface through.
  // deno-lint-ignore no-explicit-any
  | { readonly [name: string]: any };

/**
 * Joins class names with spaces, from strings, nested arrays, and objects whose
 * truthy values switch their keys on.
 *
 * Falsy values and `true` are skipped. Order and repeats are kept.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { classNames } from "@scope/toolkit/web";
 *
 * assertEquals(
 *   classNames("btn", ["large", null], { active: true, hidden: false }),
 *   "btn large active",
 * );
 * ```
 *
 * @throws {TypeError} If an array is circular, or for a value that names no
 * class, such as a function or a `Set`.
 */
export function classNames(...values: readonly ClassNameValue[]): string {
  let text = "";
  let list = values;
  let index = 0;
  // The arrays being read, and where to go on in the parent of each.
  let open: Set<unknown> | undefined;
  const parents: [readonly ClassNameValue[], number][] = [];
  while (index < list.length || parents.length) {
    if (index >= list.length) {
      open!.delete(list);
      [list, index] = parents.pop()!;
      continue;
    }
    const value = list[index++];
    if (!value || value === true) continue;
    if (
      typeof value === "string" || typeof value === "number" ||
      typeof value === "bigint"
    ) {
      text += (text && " ") + value;
    } else if (Array.isArray(value)) {
      if ((open ??= new Set()).has(value)) {
        throw new TypeError("values must not be circular");
      }
      open.add(value);
      parents.push([list, index]);
      list = value;
      index = 0;
    } else if (isRecord(value)) {
      for (const name of Object.keys(value)) {
        if (name && value[name]) text += (text && " ") + name;
      }
    } else {
      badArgument("values", "strings, numbers, arrays or objects", value);
    }
  }
  return text;
}
