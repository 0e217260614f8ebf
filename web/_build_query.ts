import { badArgument } from "../_internal/assert_argument.ts";
import { setKey } from "../_internal/data_key.ts";
import { decode } from "./_percent_encoding.ts";
import { MAX_DEPTH, type Parameter } from "./_query_notation.ts";
import type { ParsedQuery, ParsedQueryValue } from "./query_types.ts";

/** All that a query says about one name. Its shape is known only at the end. */
interface Slot {
  /** From `name=text` and `name[]`, in order. */
  items: (string | Slot)[];
  /** From `name[key]`. */
  children?: Map<string, Slot>;
  /** Whether a key was spelt as anything but an index. */
  hasNames?: boolean;
}

function add(root: Slot, { keys, spellings, value }: Parameter): void {
  if (keys.length - 1 > MAX_DEPTH) {
    badArgument(
      `the nesting of parameter ${JSON.stringify(keys[0])}`,
      `at most ${MAX_DEPTH} levels`,
      keys.length - 1,
      RangeError,
    );
  }
  let slot = root;
  keys.forEach((key, i) => {
    const child = slot.children?.get(key) ?? { items: [] };
    if (i && !key) {
      slot.items.push(child);
    } else {
      (slot.children ??= new Map()).set(key, child);
      slot.hasNames ||= !/^\d+$/.test(spellings[i]);
    }
    slot = child;
  });
  slot.items.push(decode(value));
}

function toObject(children: Slot["children"]): ParsedQuery {
  const object: ParsedQuery = {};
  children?.forEach((child, key) => setKey(object, key, toValue(child)));
  return object;
}

function toValue(slot: string | Slot): ParsedQueryValue {
  if (typeof slot === "string") return slot;
  const { items, children, hasNames } = slot;
  const values = items.map(toValue);
  if (!children) {
    return items.length === 1 && typeof items[0] === "string"
      ? items[0]
      : values;
  }
  // Only indices that count up from 0 make an array, so none is ever sparse.
  const indexed = Array.from(children, (_, i) => children.get(String(i)));
  if (!hasNames && indexed.every(Boolean)) {
    return values.concat((indexed as Slot[]).map(toValue));
  }
  return values.length ? [...values, toObject(children)] : toObject(children);
}

/** Puts parameters together as nested data. */
export function buildQuery(parameters: readonly Parameter[]): ParsedQuery {
  const root: Slot = { items: [] };
  for (const parameter of parameters) add(root, parameter);
  return toObject(root.children);
}
