// How lodash starts the copy of each kind of object: by calling its constructor.

import { isPrototype } from "../_internal/keys.ts";
import type { Loose } from "../_internal/types.ts";

/** The views that lodash copies. It leaves those of BigInts and half floats. */
const VIEW =
  /^(?:DataView|(?:Float(?:32|64)|(?:Ui|I)nt(?:8|16|32)|Uint8Clamped)Array)$/;

/**
 * A new object like `value`, with no properties or entries yet. It is `value`
 * itself if lodash cannot copy that.
 */
export function rebuild(value: Loose, tag: string, deep: boolean): object {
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
      return isImitation(value, tag) ? new Map() : new Type();
    case "Set":
      return isImitation(value, tag) ? new Set() : new Type();
    case "ArrayBuffer":
      return copyBuffer(value);
  }
  return VIEW.test(tag) ? copyView(value, deep) : value;
}

/**
 * Whether a Map or a Set is a literal with that tag, as Valtio's are. It has no
 * class to call, and its properties are methods that work on the original.
 */
export function isImitation(value: Loose, tag: string): boolean {
  return (tag === "Map" || tag === "Set") && value.constructor === Object &&
    typeof value.forEach === "function";
}

/** An empty object of the same class. */
export function emptyLike(value: object): object {
  return typeof value.constructor === "function" && !isPrototype(value)
    ? Object.create(Object.getPrototypeOf(value) ?? Object.prototype)
    : {};
}

/** Copies the items of an array, filling its holes, and the place of a match. */
export function copyArray(array: Loose): unknown[] {
  const { length } = array;
  const copy = new array.constructor(length);
  for (let i = 0; i < length; i++) copy[i] = array[i];
  if (typeof array[0] === "string" && Object.hasOwn(array, "index")) {
    copy.index = array.index;
    copy.input = array.input;
  }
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

function copyBuffer(buffer: Loose): ArrayBuffer {
  const copy = new buffer.constructor(buffer.byteLength);
  new Uint8Array(copy).set(new Uint8Array(buffer));
  return copy;
}
