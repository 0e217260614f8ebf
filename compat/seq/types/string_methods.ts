import type { Loose } from "../../_internal/types.ts";
import type {
  TemplateExecutor,
  TemplateOptions,
} from "../../string/template.ts";
import type { TruncateOptions } from "../../string/truncate.ts";
import type { Chained, Unwrapped } from "./wrappers.ts";

/**
 * The wrapper methods for strings.
 * `X` says if the chain is explicit.
 */
export interface ChainStringMethods<X extends boolean> {
  /** Applies `camelCase`. */
  camelCase(): Unwrapped<string, X>;
  /** Applies `capitalize`. */
  capitalize(): Unwrapped<string, X>;
  /** Applies `deburr`. */
  deburr(): Unwrapped<string, X>;
  /** Applies `endsWith`. */
  endsWith(target?: string, position?: number): Unwrapped<boolean, X>;
  /** Applies `escape`. */
  escape(): Unwrapped<string, X>;
  /** Applies `escapeRegExp`. */
  escapeRegExp(): Unwrapped<string, X>;
  /** Applies `kebabCase`. */
  kebabCase(): Unwrapped<string, X>;
  /** Applies `lowerCase`. */
  lowerCase(): Unwrapped<string, X>;
  /** Applies `lowerFirst`. */
  lowerFirst(): Unwrapped<string, X>;
  /** Applies `pad`. */
  pad(length?: number, chars?: string): Unwrapped<string, X>;
  /** Applies `padEnd`. */
  padEnd(length?: number, chars?: string): Unwrapped<string, X>;
  /** Applies `padStart`. */
  padStart(length?: number, chars?: string): Unwrapped<string, X>;
  /** Applies `parseInt`. */
  parseInt(radix?: number): Unwrapped<number, X>;
  /** Applies `repeat`. */
  repeat(count?: number): Unwrapped<string, X>;
  /** Applies `replace`. */
  replace(
    pattern: RegExp | string,
    replacement: string | ((match: string, ...args: Loose[]) => string),
  ): Unwrapped<string, X>;
  /** Applies `snakeCase`. */
  snakeCase(): Unwrapped<string, X>;
  /** Applies `split`. */
  split(separator?: RegExp | string, limit?: number): Chained<string[], X>;
  /** Applies `startCase`. */
  startCase(): Unwrapped<string, X>;
  /** Applies `startsWith`. */
  startsWith(target?: string, position?: number): Unwrapped<boolean, X>;
  /** Applies `template`. */
  template(options?: TemplateOptions): Unwrapped<TemplateExecutor, X>;
  /** Applies `toLower`. */
  toLower(): Unwrapped<string, X>;
  /** Applies `toPath`. */
  toPath(): Chained<string[], X>;
  /** Applies `toUpper`. */
  toUpper(): Unwrapped<string, X>;
  /** Applies `trim`. */
  trim(chars?: string): Unwrapped<string, X>;
  /** Applies `trimEnd`. */
  trimEnd(chars?: string): Unwrapped<string, X>;
  /** Applies `trimStart`. */
  trimStart(chars?: string): Unwrapped<string, X>;
  /** Applies `truncate`. */
  truncate(options?: TruncateOptions): Unwrapped<string, X>;
  /** Applies `unescape`. */
  unescape(): Unwrapped<string, X>;
  /** Applies `uniqueId`. */
  uniqueId(): Unwrapped<string, X>;
  /** Applies `upperCase`. */
  upperCase(): Unwrapped<string, X>;
  /** Applies `upperFirst`. */
  upperFirst(): Unwrapped<string, X>;
  /** Applies `words`. */
  words(pattern?: RegExp | string): Chained<string[], X>;
}
