/**
 * A drop-in for `lodash/fp`: compat's functions, curried, with the data last,
 * with capped callbacks and without mutation. The types are loose.
 *
 * @module
 */

export * from "./functions.ts";
export { VERSION } from "../util/version.ts";
export { templateSettings } from "../string/template_settings.ts";
export { convertToFp } from "./convert_to_fp.ts";
export {
  chain,
  convert,
  fp as default,
  type FpFunctions,
  type FpStatic,
  noConflict,
  runInContext,
} from "./main.ts";
export { placeholder, placeholder as __ } from "./placeholder.ts";
export type { ConvertOptions, FpFunction } from "./types.ts";
