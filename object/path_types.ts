export type {
  DeclaredKeys,
  FoundOrUnknown,
  KeysAfterBracket,
  KeysFromBracket,
  KeysFromName,
  KeysOfPath,
  ObjectPath,
  ValueAtKey,
  ValueAtKeys,
  ValueAtOwnKey,
  ValueAtPath,
  ValueInEachMember,
} from "../_internal/path_types.ts";
