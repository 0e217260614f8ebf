export * from "./clone.ts";
export * from "./clone_with.ts";
export * from "./defaults_deep.ts";
export * from "./is_equal.ts";
export * from "./is_match.ts";
export * from "./matches.ts";
export * from "./merge.ts";
export * from "./merge_with.ts";
