import { symbolsOf } from "../../_internal/content.ts";
import {
  copyChild,
  copyDeep,
  copyItems,
  copyKeys,
  copyNamed,
  type CopyWalk,
  type Customize,
} from "../../_internal/copy_walk.ts";
import { isPrototype, ownKeys } from "../_internal/keys.ts";
import type { Loose } from "../_internal/types.ts";
import { assignKey } from "../_internal/write_key.ts";
import { baseTag } from "../lang/_base_tag.ts";
import { isBuffer } from "../lang/is_buffer.ts";

/** The views that lodash copies. It leaves those of BigInts and half floats. */
const VIEW =
  /^(?:DataView|(?:Float(?:32|64)|(?:Ui|I)nt(?:8|16|32)|Uint8Clamped)Array)$/;

function isLiteral(value: object): boolean {
  return Object.getPrototypeOf(value) === Object.prototype &&
    !(Symbol.toStringTag in value);
}

/** An empty object of the same class. */
export function emptyLike(value: object): object {
  return typeof value.constructor === "function" && !isPrototype(value)
    ? Object.create(Object.getPrototypeOf(value) ?? Object.prototype)
    : {};
}

function copyBuffer(buffer: Loose): ArrayBuffer {
  const copy = new buffer.constructor(buffer.byteLength);
  new Uint8Array(copy).set(new Uint8Array(buffer));
  return copy;
}

/** Copies a typed array or a DataView, onto a copy of its buffer if `deep`. */
export function copyView(view: Loose, deep: boolean): object {
  return new view.constructor(
    deep ? copyBuffer(view.buffer) : view.buffer,
    view.byteOffset,
    view.length ?? view.byteLength,
  );
}

function copyArray(array: Loose): unknown[] {
  const { length } = array;
  const copy = new array.constructor(length);
  for (let i = 0; i < length; i++) copy[i] = array[i];
  if (typeof array[0] === "string" && Object.hasOwn(array, "index")) {
    copy.index = array.index;
    copy.input = array.input;
  }
  return copy;
}

function shell(value: Loose, deep: boolean): object {
  if (Array.isArray(value)) return copyArray(value);
  if (isLiteral(value)) return { ...value };
  // As in lodash, it is the deep copy of a Buffer that shares its memory.
  if (isBuffer(value)) {
    return deep ? value.subarray() : value.constructor.from(value);
  }
  const tag = baseTag(value);
  const Type = value.constructor;
  switch (tag) {
    case "Object":
    case "Arguments":
      return emptyLike(value);
    case "Boolean":
    case "Date":
      return new Type(+value);
    case "Number":
    case "String":
      return new Type(value);
    case "Symbol":
      return Object(Symbol.prototype.valueOf.call(value));
    case "RegExp":
      return Object.assign(new Type(value.source, value.flags), {
        lastIndex: value.lastIndex,
      });
    case "Map":
    case "Set":
      return new Type();
    case "ArrayBuffer":
      return copyBuffer(value);
  }
  return VIEW.test(tag) ? copyView(value, deep) : value;
}

function fill(copy: Loose, source: Loose, walk: CopyWalk, deep: boolean): void {
  const isArray = Array.isArray(source);
  if (isArray || isLiteral(source)) {
    if (!deep) walk.copies.delete(source);
    else if (isArray) copyItems(copy, source, walk);
    else {
      copyNamed(copy, source, walk);
      copyKeys(copy, symbolsOf(copy), source, walk);
    }
    return;
  }
  const tag = baseTag(source);
  // A shallow copy stops at arrays and ordinary objects, and not before: it has
  // shallow copies of what a Map or a Set holds.
  const stops = !deep && (tag === "Object" || tag === "Arguments");
  // What is not looked into gets a new copy each time it is met.
  if (stops || isBuffer(source)) walk.copies.delete(source);
  if (isBuffer(source)) return;
  if (tag === "Set" || tag === "Map") {
    source.forEach((value: unknown, key: unknown) => {
      const child = copyChild(value, key, source, walk);
      if (tag === "Set") copy.add(child);
      else copy.set(key, child);
    });
  }
  for (const key of [...ownKeys(source), ...symbolsOf(source)]) {
    const value = source[key];
    assignKey(copy, key, stops ? value : copyChild(value, key, source, walk));
  }
}

const deepShell = (value: object) => shell(value, true);
const shallowShell = (value: object) => shell(value, false);
const deepFill: CopyWalk["fill"] = (copy, source, walk) =>
  fill(copy, source, walk, true);
const shallowFill: CopyWalk["fill"] = (copy, source, walk) =>
  fill(copy, source, walk, false);

/** Copies a value by lodash's rules. `customize` is asked about all but the root. */
export function copyValue(
  value: Loose,
  deep: boolean,
  customize?: Customize,
  copies?: Map<object, object>,
): Loose {
  if (typeof value === "function") {
    // At the root, a function gives up its properties to a plain object.
    if (!/^(?:Generator)?Function$/.test(baseTag(value))) return {};
    const holder = { ...value };
    const onBehalf: Customize | undefined = customize &&
      ((child, key, parent, stack) =>
        customize(child, key, parent === holder ? value : parent, stack));
    return copyValue(holder, deep, onBehalf, copies);
  }
  if (typeof value !== "object" || !value) return value;
  // Saves setting up a walk that would end at once.
  if (!deep && (Array.isArray(value) || isLiteral(value))) {
    return shell(value, false);
  }
  const copy = deep
    ? copyDeep(value, deepShell, deepFill, customize, copies)
    : copyDeep(value, shallowShell, shallowFill, customize, copies);
  return copy === value ? {} : copy;
}

/** The deep copy that a matcher keeps of its source. It has no symbol keys. */
export function copySource(source: unknown): Loose {
  const copies = new Map<object, Loose>();
  const copy = copyValue(source, true, undefined, copies);
  for (const object of copies.values()) {
    for (const symbol of symbolsOf(object)) delete object[symbol];
  }
  return copy;
}
