import type { Loose } from "../_internal/types.ts";

/**
 * Gives `_` the exports of lodash-es that are a wrapper's methods, or `_`
 * itself. Under `require` the module is `_`, so that is where they are looked
 * for. They are not enumerable, because lodash's own `_` has none of them.
 */
export function addEsNames(lodash: Loose): void {
  const { at, chain, commit, next, plant, reverse, value } = lodash.prototype;
  const toIterator = lodash.prototype[Symbol.iterator];
  // The language calls `valueOf` and `toJSON` on `_` itself, which is no wrapper.
  function unwrap(this: unknown): unknown {
    return this === lodash ? this : value.call(this);
  }
  const members = {
    commit,
    lodash,
    next,
    plant,
    toIterator,
    toJSON: unwrap,
    value: unwrap,
    valueOf: unwrap,
    wrapperAt: at,
    wrapperChain: chain,
    wrapperCommit: commit,
    wrapperLodash: lodash,
    wrapperNext: next,
    wrapperPlant: plant,
    wrapperReverse: reverse,
    wrapperToIterator: toIterator,
    wrapperValue: unwrap,
  };
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(lodash, name, {
      value,
      writable: true,
      configurable: true,
    });
  }
}
