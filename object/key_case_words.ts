// The rules of string/_split_words.ts and string/case.ts, for the type checker.

/**
 * The characters of a text, as a union.
 *
 * @internal
 */
export type KeyCaseChars<Text, Found = never> = Text extends
  `${infer Char}${infer Rest}` ? KeyCaseChars<Rest, Found | Char>
  : Found;

/**
 * The kind of a character. Types can tell ASCII and the letters that have two
 * cases; the rest, and the few non-letters that have two, are `"unknown"`.
 *
 * @internal
 */
export type KeyCaseKind<Char extends string> = Char extends
  KeyCaseChars<"0123456789"> ? "digit"
  : Char extends KeyCaseChars<" \t\n\r!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~">
    ? "separator"
  : Uppercase<Char> extends
    KeyCaseChars<"ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫⅬⅭⅮⅯⒶⒷⒸⒹⒺⒻⒼⒽⒾⒿⓀⓁⓂⓃⓄⓅⓆⓇⓈⓉⓊⓋⓌⓍⓎⓏ"> ? "unknown"
  : Char extends "\u0345" ? "unknown"
  : Char extends Lowercase<Char>
    ? Char extends Uppercase<Char> ? "unknown" : "lower"
  : "upper";

/**
 * The kind of a text's first character.
 *
 * @internal
 */
export type KeyCaseNext<Text> = Text extends `${infer Char}${string}`
  ? KeyCaseKind<Char>
  : "separator";

/**
 * Whether the text after a number starts with an ordinal's ending.
 *
 * @internal
 */
export type KeyCaseIsOrdinal<Text> = Text extends
  `${infer A}${infer B}${infer Rest}` ? [`${A}${B}`, KeyCaseNext<Rest>] extends
    | ["st" | "nd" | "rd" | "th", "upper" | "digit" | "separator"]
    | ["ST" | "ND" | "RD" | "TH", "digit" | "separator"] ? true
  : false
  : false;

/**
 * The well-known acronyms whose plural ends in "As" or "Is".
 *
 * @internal
 */
export type KeyCaseAcronym =
  | `${KeyCaseChars<"PRU">}I`
  | `${KeyCaseChars<"CDMNPSU">}PI`
  | `${KeyCaseChars<"IMS">}RI`
  | `${KeyCaseChars<"CDOTV">}UI`
  | "AMI"
  | "CLI"
  | "ROI"
  | "ETA"
  | "SLA";

/**
 * Whether capitals are such an acronym, or end in one.
 *
 * @internal
 */
export type KeyCaseIsAcronym<Capitals> = Capitals extends
  `${"EUR" | "IMAP" | "LDAP" | "SAP" | "SOAP"}I` ? false
  : Capitals extends
    | KeyCaseAcronym
    | `${string}${KeyCaseChars<"0123456789">}${KeyCaseAcronym}`
    | `${string}${"API" | "KPI" | "URI" | "GUI"}` ? true
  : false;

/**
 * Whether a capital and the text after it end an acronym as its plural.
 *
 * @internal
 */
export type KeyCaseIsPlural<Word extends string, Char extends string, Rest> =
  Rest extends `s${infer After}` ? KeyCaseNext<After> extends "lower" ? false
    : [Char, KeyCaseNext<After>] extends ["A" | "I", "upper"]
      ? KeyCaseIsAcronym<`${Word}${Char}`>
    : true
    : false;

/**
 * Whether a character goes on with a word whose last one is of kind `State`.
 *
 * @internal
 */
export type KeyCaseContinues<
  State,
  Word extends string,
  Char extends string,
  Rest extends string,
> = [State, KeyCaseKind<Char>] extends ["upper", "upper"]
  ? KeyCaseNext<Rest> extends "lower" ? KeyCaseIsPlural<Word, Char, Rest> : true
  : [State, KeyCaseKind<Char>] extends
    ["lower" | "upper", "lower"] | ["digit", "digit"] ? true
  : State extends "digit" ? KeyCaseIsOrdinal<`${Char}${Rest}`>
  : false;

/**
 * The words of a key, or `string` if types cannot tell them.
 *
 * @internal
 */
export type KeyCaseWords<
  Text extends string,
  SplitDigits,
  State = "separator",
  Word extends string = "",
  Words extends string[] = [],
> = Text extends `${infer Char}${infer Rest}`
  ? KeyCaseKind<Char> extends "unknown" ? string
    // A digit that stays with letters carries on their word, or starts one as a
    // capital would.
  : [SplitDigits, KeyCaseKind<Char>] extends [false, "digit"]
    ? State extends "separator"
      ? KeyCaseWords<Rest, SplitDigits, "upper", Char, Words>
    : KeyCaseWords<Rest, SplitDigits, State, `${Word}${Char}`, Words>
  : KeyCaseContinues<State, Word, Char, Rest> extends true ? KeyCaseWords<
      Rest,
      SplitDigits,
      KeyCaseKind<Char>,
      `${Word}${Char}`,
      Words
    >
  : KeyCaseWords<
    Rest,
    SplitDigits,
    KeyCaseKind<Char>,
    Char,
    State extends "separator" ? Words : [...Words, Word]
  >
  : State extends "separator" ? Words
  : [...Words, Word];

/**
 * A word in each of the ways it can be written.
 *
 * @internal
 */
export interface KeyCaseForms<Word extends string> {
  /** As `word`. */
  lower: Lowercase<Word>;
  /** As `WORD`. */
  upper: Uppercase<Word>;
  /** As `Word`. */
  capital: Word extends `${infer First}${string}`
    ? Lowercase<Word> extends `${Lowercase<First>}${infer Rest}`
      ? `${Uppercase<First>}${Rest}`
    : string
    : Word;
}

/**
 * A case: its separator, and the forms of its first and other words.
 *
 * @internal
 */
export type KeyCaseStyle = [
  separator: string,
  first: keyof KeyCaseForms<"">,
  rest: keyof KeyCaseForms<"">,
];

/**
 * Words joined in a case.
 *
 * @internal
 */
export type KeyCaseJoin<
  Words,
  Style extends KeyCaseStyle,
  Text extends string = "",
> = Words extends [infer Word extends string, ...infer Rest] ? KeyCaseJoin<
    Rest,
    Style,
    Text extends "" ? KeyCaseForms<Word>[Style[1]]
      : `${Text}${Style[0]}${KeyCaseForms<Word>[Style[2]]}`
  >
  : Words extends [] ? Text
  : string;

/**
 * Whether a key spells a number in decimal.
 *
 * @internal
 */
export type KeyCaseIsNumber<Key> = Key extends `${number}`
  ? KeyCaseChars<Key> extends KeyCaseChars<"0123456789.eE+-"> ? true : false
  : false;

/**
 * A key in a case. A pattern such as `string` gives `string`.
 *
 * @internal
 */
export type KeyCaseKey<Key, Style extends KeyCaseStyle, SplitDigits, Kept> =
  Key extends number | Kept ? Key
    : Key extends string ? Record<never, never> extends Record<Key, 0> ? string
      : KeyCaseIsNumber<Key> extends true ? Key
      : KeyCaseJoin<KeyCaseWords<Key, SplitDigits>, Style>
    : never;
