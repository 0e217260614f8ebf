// For the hottest loops that build an object from data. On an object with no
// prototype, every key can be assigned as it is, and a large one is quicker to
// search and to fill. A small one is quicker with its prototype, so it does
// without only for a key such as `__proto__`.

/** Past this many keys or items, start with no prototype. */
export const LARGE_RECORD = 128;

/** Makes a normal object of a finished record. */
export function closeRecord<T extends object>(record: T): T {
  return record instanceof Object
    ? record
    : Object.setPrototypeOf(record, Object.prototype);
}
