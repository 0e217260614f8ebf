import { badArgument, show } from "../_internal/assert_argument.ts";
import { isKind } from "../_internal/kind.ts";
import { encode } from "./_percent_encoding.ts";
import { MAX_DEPTH } from "./_query_notation.ts";
import { isRecord } from "./_record.ts";

/** Replaces a Date, a URL and the like with what its `toJSON` gives. */
function unwrap(label: string, value: unknown): unknown {
  if (typeof value !== "object" || !value) return value;
  if (isKind(value, "Date") && Number.isNaN(+value)) {
    throw new RangeError(`${label} must be a valid Date: got Invalid Date`);
  }
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === "function" ? toJSON.call(value) : value;
}

function isNested(value: unknown): value is object {
  return Array.isArray(value) || isRecord(value);
}

/** The `name=value` pairs that stand for one key of the parameters. */
export function writeParameter(key: string, value: unknown): string[] {
  const label = `params[${show(key)}]`;
  const pairs: string[] = [];
  const ancestors: object[] = [];

  function writeText(name: string, value: unknown): void {
    if (value === null || value === undefined || value === "") return;
    if (Object(value) === value || typeof value === "symbol") {
      badArgument(
        label,
        "made of text, numbers, booleans, dates, arrays and objects",
        value,
      );
    }
    pairs.push(`${name}=${encode(label, String(value))}`);
  }

  function writeInside(
    name: string,
    inner: string,
    value: unknown,
    inArray = false,
  ): void {
    if (!name || !inner) {
      // Both `a[]` and `[a]` already mean something else.
      badArgument(
        `a key of nested data in ${label}`,
        "non-empty",
        "",
        RangeError,
      );
    }
    if (ancestors.length > MAX_DEPTH) {
      badArgument(
        `the nesting of ${label}`,
        `at most ${MAX_DEPTH} levels`,
        ancestors.length,
        RangeError,
      );
    }
    write(`${name}[${inner}]`, value, inArray);
  }

  function writeArray(name: string, array: unknown[], inArray: boolean): void {
    const items = array.map((item) => unwrap(label, item));
    const needsIndices = inArray || items.some(isNested);
    let index = 0;
    items.forEach((item) => {
      const before = pairs.length;
      if (needsIndices) writeInside(name, String(index), item, true);
      else writeText(name, item);
      // A skipped item leaves no gap, which would make the array an object.
      if (pairs.length > before) index++;
    });
  }

  function write(name: string, value: unknown, inArray: boolean): void {
    if (!isNested(value)) return writeText(name, value);
    if (ancestors.includes(value)) {
      throw new TypeError(`${label} must not be circular`);
    }
    ancestors.push(value);
    if (Array.isArray(value)) {
      writeArray(name, value, inArray);
    } else {
      for (const [key, item] of Object.entries(value)) {
        // Any server reads %30 as 0, and our parser sees that it is no index.
        const inner = key === "0" ? "%30" : encode(`a key in ${label}`, key);
        writeInside(name, inner, unwrap(label, item));
      }
    }
    ancestors.pop();
  }

  write(encode("a key of params", key), unwrap(label, value), false);
  return pairs;
}
