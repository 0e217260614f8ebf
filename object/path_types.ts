export type {
  DeclaredKeys,
  KeysAfterBracket,
  KeysFromBracket,
  KeysFromName,
  KeysOfPath,
  ObjectPath,
  ValueAtKey,
  ValueAtKeys,
  ValueAtPath,
} from "../_internal/path_types.ts";
