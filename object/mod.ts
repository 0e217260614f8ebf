/**
 * Functions that copy, merge, compare, patch, reshape and reach into objects.
 *
 * @module
 */

export * from "./apply_patch.ts";
export * from "./clone.ts";
export * from "./clone_deep.ts";
export * from "./create_transformer.ts";
export * from "./deep_freeze.ts";
export * from "./diff.ts";
export * from "./find_key.ts";
export * from "./flatten_object.ts";
export * from "./get.ts";
export * from "./has.ts";
export * from "./invert.ts";
export * from "./invert_patch.ts";
export * from "./is_shallow_equal.ts";
export * from "./key_case.ts";
export type { KeyCaseArgument } from "./key_case_types.ts";
export * from "./key_types.ts";
export * from "./map_entries.ts";
export * from "./map_keys.ts";
export * from "./map_values.ts";
export * from "./merge.ts";
export * from "./merge_options.ts";
export * from "./merge_skip_nullish.ts";
export * from "./merge_types.ts";
export * from "./omit.ts";
export * from "./patch_types.ts";
export * from "./path_types.ts";
export * from "./pick.ts";
export * from "./pick_by.ts";
export * from "./set.ts";
export * from "./set_in.ts";
export * from "./sort_keys.ts";
export * from "./to_json_patch.ts";
export * from "./to_merged.ts";
export * from "./to_path.ts";
export * from "./transform_object_values.ts";
export * from "./unflatten_object.ts";
export * from "./unset.ts";

export type { RecordByKey } from "../array/types.ts";
export type {
  JSONArray,
  JSONObject,
  JSONValue,
} from "../predicate/is_json_value.ts";
export type { WordsOptions } from "../string/words.ts";
