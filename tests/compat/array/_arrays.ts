import { fc } from "../../_support/property.ts";
import { foreign } from "../../_support/realm.ts";

class Stack extends Array {}

/** An item, of few enough kinds that items repeat. */
export const item = fc.oneof(
  fc.nat(30),
  fc.constantFrom(-0, NaN, "1", undefined),
);

/** Ways to make an array afresh, short or long: with holes, of a subclass, or of another realm. */
export const arrayMaker = fc.tuple(
  fc.sparseArray(item, { maxLength: 60, size: "max" }),
  fc.constantFrom<ArrayConstructor>(
    Array,
    Stack as ArrayConstructor,
    foreign("Array"),
  ),
).map(([items, Type]) => () => Object.assign(new Type(items.length), items));
