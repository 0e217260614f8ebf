// The modules that each hold one of lodash's categories, such as `lodash/array`.
import type { Loose } from "../_internal/types.ts";
import * as members from "../seq/_members.ts";
import { chain, lodash } from "../seq/lodash.ts";
import * as methods from "./wrapper_methods.ts";

/** A category: functions by name. */
export type Category = Record<string, Loose>;

/** The members with the given names, which white space separates. */
function category(names: string): Category {
  const entries = names.trim().split(/\s+/)
    .map((name) => [name, (members as Category)[name]]);
  return Object.fromEntries(entries);
}

/** Here `at` and `reverse` are a wrapper's methods, not the functions. */
function chainCategory(): Category {
  return {
    ...category("tap thru"),
    at: methods.wrapperAt,
    chain,
    commit: methods.commit,
    lodash,
    next: methods.next,
    plant: methods.plant,
    reverse: methods.wrapperReverse,
    toIterator: methods.toIterator,
    toJSON: methods.value,
    value: methods.value,
    valueOf: methods.value,
    wrapperChain: methods.wrapperChain,
  };
}

export const seq: Category = /* @__PURE__ */ chainCategory();

export const array: Category = /* @__PURE__ */ category(`
  chunk compact concat difference differenceBy differenceWith drop dropRight
  dropRightWhile dropWhile fill findIndex findLastIndex first flatten
  flattenDeep flattenDepth fromPairs head indexOf initial intersection
  intersectionBy intersectionWith join last lastIndexOf nth pull pullAll
  pullAllBy pullAllWith pullAt remove reverse slice sortedIndex sortedIndexBy
  sortedIndexOf sortedLastIndex sortedLastIndexBy sortedLastIndexOf sortedUniq
  sortedUniqBy tail take takeRight takeRightWhile takeWhile union unionBy
  unionWith uniq uniqBy uniqWith unzip unzipWith without xor xorBy xorWith zip
  zipObject zipObjectDeep zipWith
`);

export const collection: Category = /* @__PURE__ */ category(`
  countBy each eachRight every filter find findLast flatMap flatMapDeep
  flatMapDepth forEach forEachRight groupBy includes invokeMap keyBy map
  orderBy partition reduce reduceRight reject sample sampleSize shuffle size
  some sortBy
`);

export const date: Category = /* @__PURE__ */ category("now");

export const func: Category = /* @__PURE__ */ category(`
  after ary before bind bindKey curry curryRight debounce defer delay flip
  memoize negate once overArgs partial partialRight rearg rest spread throttle
  unary wrap
`);

export const lang: Category = /* @__PURE__ */ category(`
  castArray clone cloneDeep cloneDeepWith cloneWith conformsTo eq gt gte
  isArguments isArray isArrayBuffer isArrayLike isArrayLikeObject isBoolean
  isBuffer isDate isElement isEmpty isEqual isEqualWith isError isFinite
  isFunction isInteger isLength isMap isMatch isMatchWith isNaN isNative isNil
  isNull isNumber isObject isObjectLike isPlainObject isRegExp isSafeInteger
  isSet isString isSymbol isTypedArray isUndefined isWeakMap isWeakSet lt lte
  toArray toFinite toInteger toLength toNumber toPlainObject toSafeInteger
  toString
`);

export const math: Category = /* @__PURE__ */ category(`
  add ceil divide floor max maxBy mean meanBy min minBy multiply round
  subtract sum sumBy
`);

export const number: Category = /* @__PURE__ */ category(
  "clamp inRange random",
);

export const object: Category = /* @__PURE__ */ category(`
  assign assignIn assignInWith assignWith at create defaults defaultsDeep
  entries entriesIn extend extendWith findKey findLastKey forIn forInRight
  forOwn forOwnRight functions functionsIn get has hasIn invert invertBy
  invoke keys keysIn mapKeys mapValues merge mergeWith omit omitBy pick pickBy
  result set setWith toPairs toPairsIn transform unset update updateWith
  values valuesIn
`);

export const string: Category = /* @__PURE__ */ category(`
  camelCase capitalize deburr endsWith escape escapeRegExp kebabCase lowerCase
  lowerFirst pad padEnd padStart parseInt repeat replace snakeCase split
  startCase startsWith template templateSettings toLower toUpper trim trimEnd
  trimStart truncate unescape upperCase upperFirst words
`);

export const util: Category = /* @__PURE__ */ category(`
  attempt bindAll cond conforms constant defaultTo flow flowRight identity
  iteratee matches matchesProperty method methodOf mixin noop nthArg over
  overEvery overSome property propertyOf range rangeRight stubArray stubFalse
  stubObject stubString stubTrue times toPath uniqueId
`);
