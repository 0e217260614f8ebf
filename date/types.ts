/**
 * A `Date`, a timestamp in milliseconds, or text. Text has a day, then
 * optionally a time, and after a time optionally a zone.
 *
 * | part | examples |
 * | --- | --- |
 * | day, year first | `2024-03-15`, `2024/3/15`, `2024.03.15`, `2024年3月15日`, `2024-W11-5` |
 * | day, with the month in English | `March 15, 2024`, `Fri, 15 Mar 2024`, `15-Mar-2024` |
 * | time | `9:30`, `T09:30:45.123`, `3:30 PM`, `T24:00`, `9時30分` |
 * | zone | `Z`, `UTC`, `GMT`, `+05:30`, `GMT+1`, `[Europe/Paris]` |
 * | all three | `20240315T103000Z`, `Fri Mar 15 10:00:00 2024 +0100` |
 *
 * Digits may be of any script. A year before 0 or after 9999 has a sign. A leap
 * second counts as the second before it.
 *
 * Text with two readings is refused: a day and month in digits before the year
 * (even `15/03/2024`, so that a list of dates never works for some days only),
 * a year of two digits, digits alone, an abbreviation such as `CST`, and a
 * weekday or offset that contradicts the rest.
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
