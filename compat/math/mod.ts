export { add, divide, multiply, subtract } from "./arithmetic.ts";
export { clamp } from "./clamp.ts";
export { max, maxBy, min, minBy } from "./extremes.ts";
export { inRange } from "./in_range.ts";
export { random } from "./random.ts";
export { ceil, floor, round } from "./round.ts";
export { mean, meanBy, sum, sumBy } from "./sum.ts";
