import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { type DateParts, dateParts } from "@scope/toolkit/date";

const FRIDAY = "2024-03-15 15:30:45.067";

Deno.test("dateParts gives padded text and the weekday's number", () => {
  const parts = dateParts(FRIDAY, {
    timeZone: undefined,
    weekNames: undefined,
  });
  assertType<IsExact<typeof parts, DateParts>>(true);
  assertEquals(parts, {
    year: "2024",
    month: "03",
    day: "15",
    hours: "15",
    minutes: "30",
    seconds: "45",
    week: "Friday",
    weekNum: 5,
  });
});
