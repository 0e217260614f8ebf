import { assertEquals, assertThrows } from "@std/assert";
import { dateParts, formatDate } from "@scope/toolkit/date";
import { check, fc } from "../_support/property.ts";
import { foreign } from "../_support/realm.ts";
import { inEachZone, type ZoneName, ZONES } from "./_zones.ts";
import { Temporal } from "temporal-polyfill";

const LA = "America/Los_Angeles";
const FRIDAY = "2024-03-15 15:30:45.067";

const INSTANTS: [instant: string, zone: ZoneName, shown: string][] = [
  // Either side of the hour that is skipped, then the hour that repeats.
  ["2024-03-10T09:59:59Z", LA, "2024-03-10 01:59:59 Sunday"],
  ["2024-03-10T10:00:00Z", LA, "2024-03-10 03:00:00 Sunday"],
  ["2024-11-03T08:30:00Z", LA, "2024-11-03 01:30:00 Sunday"],
  ["2024-11-03T09:30:00Z", LA, "2024-11-03 01:30:00 Sunday"],
  ["2024-11-03T10:00:00Z", LA, "2024-11-03 02:00:00 Sunday"],
  // Midnight.
  ["2024-01-01T00:00:00Z", "UTC", "2024-01-01 00:00:00 Monday"],
  ["2024-01-01T08:00:00Z", LA, "2024-01-01 00:00:00 Monday"],
  ["2023-12-31T18:30:00Z", "Asia/Kolkata", "2024-01-01 00:00:00 Monday"],
  ["2023-12-31T10:00:00Z", "Pacific/Kiritimati", "2024-01-01 00:00:00 Monday"],
  // Kiritimati had no 31 December 1994.
  ["1994-12-31T09:59:59Z", "Pacific/Kiritimati", "1994-12-30 23:59:59 Friday"],
  ["1994-12-31T10:00:00Z", "Pacific/Kiritimati", "1995-01-01 00:00:00 Sunday"],
  // Early years, in local mean time, whose offsets have seconds.
  ["0099-12-31T23:59:59Z", "UTC", "0099-12-31 23:59:59 Thursday"],
  ["0001-01-01T00:00:00Z", "Asia/Kolkata", "0001-01-01 05:53:28 Monday"],
  ["0001-01-01T00:00:00Z", LA, "0000-12-31 16:07:02 Sunday"],
  ["0000-01-01T00:00:00Z", LA, "-0001-12-31 16:07:02 Friday"],
  ["1582-10-10T12:00:00Z", "UTC", "1582-10-10 12:00:00 Sunday"],
  // The ends of Date's range.
  ["-271821-04-20T00:00:00Z", LA, "-271821-04-19 16:07:02 Monday"],
  ["+275760-09-13T00:00:00Z", "Asia/Kolkata", "275760-09-13 05:30:00 Saturday"],
];

Deno.test("formatDate and dateParts show an instant in any zone, from any zone", () => {
  const pattern = "yyyy-MM-dd HH:mm:ss WK";
  inEachZone((local) => {
    for (const [text, timeZone, shown] of INSTANTS) {
      for (const date of [text, new Date(text), Date.parse(text)]) {
        for (
          const options of timeZone === local
            ? [{ timeZone }, {}]
            : [{ timeZone }]
        ) {
          assertEquals(formatDate(date, pattern, options), shown);
          const p = dateParts(date, options);
          assertEquals(
            `${p.year}-${p.month}-${p.day} ${p.hours}:${p.minutes}:${p.seconds} ${p.week}`,
            shown,
          );
        }
      }
    }
  });
});

Deno.test("a named zone agrees with the process in that zone", () => {
  const pattern = "yyyy MM dd HH mm ss SSS WK";
  inEachZone((timeZone) =>
    check(fc.property(fc.integer({ min: -7e13, max: 2e12 }), (time) => {
      assertEquals(
        formatDate(time, pattern, { timeZone }),
        formatDate(time, pattern),
      );
    }))
  );
});

Deno.test("formatDate in UTC agrees with toISOString, and reads it", () => {
  check(fc.property(fc.date({ noInvalidDate: true }), (date) => {
    const iso = date.toISOString();
    for (const input of [date, iso]) {
      assertEquals(
        formatDate(input, "yyyy-MM-ddTHH:mm:ss.SSS'Z'", { timeZone: "UTC" }),
        iso.replace(/^(?:\+|(-))0{0,2}/, "$1"),
      );
    }
  }));
});

Deno.test("text with no offset shows as written in every zone", () => {
  inEachZone(() => {
    for (const timeZone of [undefined, ...ZONES]) {
      for (
        const [text, shown] of [
          ["2024-03-15", "2024-03-15 00:00:00"],
          [" 2024/3/5  9:05 ", "2024-03-05 09:05:00"],
          ["2024-03-10T02:30:00", "2024-03-10 02:30:00"],
          ["2024-11-03t01:30", "2024-11-03 01:30:00"],
          ["1994-12-31 12:00", "1994-12-31 12:00:00"],
          ["0024-02-29", "0024-02-29 00:00:00"],
          ["0000-02-29", "0000-02-29 00:00:00"],
          ["-0044-03-15", "-0044-03-15 00:00:00"],
          ["2024-12-31 23:59:59,99999", "2024-12-31 23:59:59"],
        ]
      ) assertEquals(formatDate(text, undefined, { timeZone }), shown);
    }
  });
});

Deno.test("formatDate reads offsets, in text and as the zone", () => {
  for (
    const [offset, shown] of [
      ["z", "12:00"],
      [" UTC", "12:00"],
      ["+05:30", "06:30"],
      [" -0800", "20:00"],
      ["+09", "03:00"],
      ["-00:30", "12:30"],
    ]
  ) {
    assertEquals(
      formatDate(`2024-03-15 12:00${offset}`, "HH:mm", { timeZone: "UTC" }),
      shown,
    );
  }
  assertEquals(formatDate(0, "dd HH:mm", { timeZone: "-03:30" }), "31 20:30");
  assertEquals(formatDate("2024-03-15 12:00:00.5", "SSS"), "500");
});

Deno.test("formatDate says why it refuses text", () => {
  for (
    const [text, cause] of [
      ["03/04/2024", "ambiguous"],
      ["24-03-15", "ambiguous"],
      ["15.03.2024", "ambiguous"],
      ["2023-02-30", "day 30 is outside 1 to 28"],
      ["1900-02-29", "day 29 is outside 1 to 28"],
      ["2024-04-31", "day 31 is outside 1 to 30"],
      ["2024-01-00", "day 00"],
      ["2024-13-01", "month 13"],
      ["2024-0-01", "month 0"],
      ["2024-03-15 24:01", "hour 24"],
      ["2024-03-15 12:60", "minute 60"],
      ["2016-12-31 22:59:60Z", "second 60"],
      ["2016-12-31 12:00:60", "second 60"],
      ["2024-03-15 13:00 PM", "hour 13 is outside 1 to 12"],
      ["2024-W53-1", "week 53 is outside 1 to 52"],
      ["February 30, 2024", "day 30 is outside 1 to 29"],
      ["Thu, 15 Mar 2024", "that day is a Friday"],
      ["2024年3月15日(木)", "that day is a Friday"],
      ["Friend 15 Mar 2024", "is not a weekday"],
      ["15 Mai 2024", "is not a month"],
      ["15 Ma 2024", "is not a month"],
      ["15-Mar-24", "a year of two digits is ambiguous"],
      ["０３/０４/２０２４", "ambiguous"],
      ["20240315", "a date or a timestamp"],
      ["Fri, 15 Mar 2024 10:00:00 CST", "zones share abbreviations"],
      ["2024-03-15 10:00 sharp", "is not a time or a zone"],
      ["2024-03-15T10:00[Mars/Olympus]", "is not a time zone"],
      ["2024-07-15T10:00+01:00[Europe/Paris]", "not that of Europe/Paris"],
      ["2024-03-31T02:30[Europe/Paris]", "skip that time"],
      ["2024-10-27T02:30[Europe/Paris]", "show that time twice"],
      ["+999999-01-01T00:00[UTC]", "range of a Date"],
      ["2024-03-15 12:00+24:00", "offset +24:00"],
      ["+275760-09-14", "range of a Date"],
      ["+999999-01-01", "range of a Date"],
      ...[
        "",
        "2024",
        "2024-03",
        "20240315",
        "1710516645000",
        "2024-03/15",
        "March 2024",
        "2024-03-15 3",
        "2024-03-15 12:00 PST",
        "2024-03-15T",
        "20245-03-15",
      ].map((text) => [text, "year-first text such as"]),
    ]
  ) {
    assertThrows(() => formatDate(text), RangeError, cause);
    assertThrows(() => dateParts(text), RangeError, `got "${text}"`);
  }
});

Deno.test("formatDate fills in tokens and copies literal text", () => {
  for (
    const [pattern, shown] of [
      ["yyyy年MM月dd日", "2024年03月15日"],
      ["yyyyMMddTHHmmssSSS", "20240315T153045067"],
      ["Today is WK, at HH:mm", "Today is Friday, at 15:30"],
      ["[dd] März à día $& 😀", "[15] März à día $& 😀"],
      ["'yyyy' yyyy 'Summer'", "yyyy 2024 Summer"],
      ["HH 'o''clock' ''", "15 o'clock '"],
      ["dd dd", "15 15"],
      ["", ""],
    ]
  ) assertEquals(formatDate(FRIDAY, pattern), shown);
});

Deno.test("formatDate refuses letters that could be meant as a token", () => {
  for (
    const word of [
      "YYYY",
      "DD",
      "hh",
      "yy",
      "yyyyy",
      "M",
      "MMM",
      "MMMM",
      "d",
      "dddd",
      "H",
      "S",
      "SSSS",
      "a",
      "A",
      "Z",
      "EEE",
      "XXX",
      "Do",
      "ha",
      "TT",
      "LT",
      "wk",
      "YYYYMMDD",
      "HHhmm",
      "Md",
      "Summer",
    ]
  ) {
    assertThrows(
      () => formatDate(FRIDAY, `HH ${word}`),
      RangeError,
      `"${word}" is neither`,
    );
    assertEquals(formatDate(FRIDAY, `'${word}'`), word);
  }
  assertThrows(() => formatDate(FRIDAY, "HH:mm:ssZ"), RangeError, `"ssZ"`);
  assertThrows(() => formatDate(FRIDAY, "HH 'clock"), RangeError, "unclosed");
});

Deno.test("weekNames picks a language or a table", () => {
  assertEquals(formatDate(FRIDAY, "星期WK", { weekNames: "zh" }), "星期五");
  const names = ["Su", "Mo", "Tu", "We", "Th", "dd", "Sa"] as const;
  assertEquals(formatDate(FRIDAY, "WK", { weekNames: names }), "dd");
  const table = { 0: "a", 1: "b", 2: "c", 3: "d", 4: "e", 5: "f", 6: "g" };
  assertEquals(dateParts(FRIDAY, { weekNames: table }).week, "f");
  assertThrows(
    () => dateParts(FRIDAY, { weekNames: names.slice(0, 6) }),
    TypeError,
    "weekNames[6]",
  );
  assertThrows(
    // @ts-expect-error: not a language with built-in names
    () => dateParts(FRIDAY, { weekNames: "fr" }),
    RangeError,
    `got "fr"`,
  );
  assertThrows(
    () => dateParts(FRIDAY, { weekNames: null as never }),
    TypeError,
    "weekNames",
  );
});

Deno.test("formatDate takes a Date of another realm", () => {
  assertEquals(
    formatDate(foreign("new Date(-1)"), "yyyy SSS", { timeZone: "UTC" }),
    "1969 999",
  );
});

Deno.test("formatDate names a bad argument", () => {
  for (const date of [new Date(NaN), NaN, Infinity, 9e15]) {
    assertThrows(() => formatDate(date), RangeError, `range: got ${date}`);
  }
  for (const date of [null, undefined, {}, true, 1n]) {
    assertThrows(() => formatDate(date as never), TypeError, "date must be");
  }
  assertThrows(() => formatDate(0, null as never), TypeError, "pattern");
  assertThrows(() => formatDate(0, "", null as never), TypeError, "options");
  assertThrows(() => dateParts(0, "UTC" as never), TypeError, "options");
  assertThrows(
    () => dateParts(0, { timeZone: 1 as never }),
    TypeError,
    "timeZone",
  );
  for (const timeZone of ["Mars/Olympus", "", "+25:00"]) {
    assertThrows(
      () => dateParts(FRIDAY, { timeZone }),
      RangeError,
      "timeZone must be",
    );
  }
});

Deno.test("repeated calls with a timeZone build one Intl formatter", () => {
  const original = Intl.DateTimeFormat;
  let built = 0;
  Intl.DateTimeFormat = new Proxy(original, {
    construct: (target, args) => (built++, new target(...args)),
  });
  try {
    for (let i = 0; i < 50; i++) {
      formatDate(i * 1e9, `'${i}' HH`, { timeZone: "Australia/Lord_Howe" });
      dateParts(i * 1e9, { timeZone: "Australia/Lord_Howe" });
    }
  } finally {
    Intl.DateTimeFormat = original;
  }
  assertEquals(built, 1);
});

Deno.test("formatDate and dateParts read dates as people and programs write them", () => {
  // deno-fmt-ignore
  const spellings = {
    "2024-03-15 00:00:00": [
      "2024.03.15", "2024. 3. 15.", "2024年3月15日", "2024년 3월 15일",
      "2024年3月15日(金)", "2024年03月15日 星期五", "2024-03-15 (Fri)",
      "２０２４－０３－１５", "٢٠٢٤/٠٣/١٥", "2024\u201103\u201115",
      "\ufeff\u200e2024-03-15\r\n", "2024-W11-5", "2024W115", "2024-Mar-15",
      "March 15, 2024", "mar. 15th 2024", "Friday, March 15, 2024",
      "15 March 2024", "15th of March, 2024", "15-MAR-2024", "15MAR2024",
      "2024-03-14T24:00", "Thu 2024-03-14 24:00:00.000", "2024-03-15 12 am",
    ],
    "2024-03-15 15:30:00": [
      "2024-03-15 3:30 PM", "2024-03-15 3:30pm", "2024-03-15, 3.30 p.m.",
      "March 15, 2024 at 3:30\u202fPM", "2024:03:15 15:30:00", "20240315T1530",
      "20240315_153000", "2024年3月15日15時30分", "Fri Mar 15 15:30:00 2024",
    ],
    "2024-03-15 10:00:00": [
      "20240315T100000Z", "20240315T110000+0100", "2024-03-15T10Z",
      "2024-03-15 10:00:00 GMT", "2024-03-15 10:00 (UTC)",
      "2024-03-15 11:00 GMT+1", "2024-03-15 3:30 PM UTC+5:30",
      "2024-03-15 02:00\u221208:00", "2024-03-15 11:00:00 +0100 CET",
      "2024-03-15T11:00+01:00[Europe/Paris]", "2024-03-15T11:00[Europe/Paris]",
      "2024-03-15T10:00Z[Asia/Tokyo][u-ca=japanese]",
      "2024-03-15 11:00 Europe/Paris", "Fri, 15 Mar 2024 10:00:00 GMT",
      "Fri Mar 15 2024 11:00:00 GMT+0100 (Central European Standard Time)",
      "Fri Mar 15 11:00:00 2024 +0100", "Fri Mar 15 10:00:00 UTC 2024",
      "Fri 15 Mar 10:00:00 GMT 2024", "15/Mar/2024:10:00:00 +0000",
    ],
    "2016-12-31 23:59:59": [
      "2016-12-31T23:59:60Z", "2017-01-01T05:29:60+05:30", "2016-12-31 23:59:60",
    ],
    "2024-10-27 01:30:00": ["2024-10-27T02:30+01:00[Europe/Paris]"],
    "2021-01-03 00:00:00": ["2020-W53-7"],
  };
  for (const [shown, texts] of Object.entries(spellings)) {
    for (const text of texts) {
      const options = { timeZone: "UTC" };
      assertEquals(formatDate(text, undefined, options), shown, text);
      assertEquals(dateParts(text, options), dateParts(shown), text);
    }
  }
});

Deno.test("formatDate reads what Date, Intl and Temporal write", () => {
  const second = fc.integer({ min: 0, max: 4e9 });
  const options = { timeZone: "UTC" };
  const long = new Intl.DateTimeFormat("en-US", {
    dateStyle: "full",
    timeStyle: "long",
    ...options,
  });
  inEachZone((zone) =>
    check(
      fc.property(second, (second) => {
        const date = new Date(second * 1000);
        const zoned = Temporal.Instant.fromEpochMilliseconds(date.getTime())
          .toZonedDateTimeISO(zone);
        for (
          const text of [
            date.toString(),
            date.toUTCString(),
            long.format(date),
            zoned.toString(),
          ]
        ) {
          assertEquals(
            dateParts(text, options),
            dateParts(date, options),
            text,
          );
        }
      }),
      50,
    )
  );
});
