/**
 * A `Date`, a timestamp in milliseconds, or year-first text: `2024-03-15` or
 * `2024/3/15`, then optionally `T` or a space and a 24-hour time (`9:30`,
 * `09:30:45.123`), then optionally `Z`, `UTC` or an offset (`+05:30`). A year
 * before 0 or after 9999 has a sign.
 */
export type DateInput = Date | number | string;

/**
 * The names of the weekdays: English (`"Friday"`), Chinese (`"五"`), or an
 * array or object with a name for each of 0 (Sunday) to 6.
 */
export type WeekNames =
  | "en"
  | "zh"
  | (object & { readonly [weekNum: number]: string });

/** Options of `formatDate` and `dateParts`. */
export interface FormatDateOptions {
  /**
   * The zone to show the date in: a name such as `"Asia/Kolkata"` or `"UTC"`,
   * or an offset such as `"+05:30"`. The runtime's own by default.
   */
  timeZone?: string | undefined;
  /** The names of the weekdays. `"en"` by default. */
  weekNames?: WeekNames | undefined;
}

/** The fields of a date, as `dateParts` gives them. */
export interface DateParts {
  /** Four digits or more. As in ISO 8601, `"0000"` is 1 BC and `"-0001"` 2 BC. */
  year: string;
  /** `"01"` to `"12"`. */
  month: string;
  /** `"01"` to `"31"`. */
  day: string;
  /** `"00"` to `"23"`. */
  hours: string;
  /** `"00"` to `"59"`. */
  minutes: string;
  /** `"00"` to `"59"`. */
  seconds: string;
  /** The name of the weekday. */
  week: string;
  /** The weekday, from 0 (Sunday) to 6. */
  weekNum: number;
}
