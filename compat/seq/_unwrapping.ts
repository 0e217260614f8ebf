/** Besides every `is…` and `stub…`, the functions that end an implicit chain. */
const NAMES = `add attempt camelCase capitalize ceil clamp clone cloneDeep
cloneDeepWith cloneWith conformsTo deburr defaultTo divide each eachRight
endsWith eq escape escapeRegExp every find findIndex findKey findLast
findLastIndex findLastKey first floor forEach forEachRight forIn forInRight
forOwn forOwnRight get gt gte has hasIn head identity includes indexOf inRange
invoke join kebabCase last lastIndexOf lowerCase lowerFirst lt lte max maxBy mean
meanBy min minBy multiply noConflict noop now nth pad padEnd padStart parseInt
random reduce reduceRight repeat replace result round runInContext sample size
snakeCase some sortedIndex sortedIndexBy sortedIndexOf sortedLastIndex
sortedLastIndexBy sortedLastIndexOf startCase startsWith subtract sum sumBy
template times toFinite toInteger toLength toLower toNumber toSafeInteger
toString toUpper trim trimEnd trimStart truncate unescape uniqueId upperCase
upperFirst`;

/** Makes a test for the names of methods that end an implicit chain. */
export function unwrappingTest(): (name: string) => boolean {
  const names = new Set(NAMES.split(/\s/));
  return (name) => names.has(name) || /^(is|stub)[A-Z]/.test(name);
}
