/** The months in English, from January. */
export const MONTHS: readonly string[] = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];

/** The weekdays in English, from Sunday. */
export const WEEKDAYS: readonly string[] = [
  "Sunday",
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
];

/** The character of each weekday in Chinese, from Sunday. */
export const CHINESE_WEEKDAYS = "日一二三四五六";

/** The character of each weekday in Japanese, from Sunday. */
export const JAPANESE_WEEKDAYS = "日月火水木金土";
