import { assertEquals } from "@std/assert";
import process from "node:process";

/** Minutes behind UTC in January 2024. */
const OFFSETS = {
  "UTC": 0,
  "America/Los_Angeles": 480,
  "Asia/Kolkata": -330,
  "Pacific/Kiritimati": -840,
};

export type ZoneName = keyof typeof OFFSETS;
export const ZONES = Object.keys(OFFSETS) as ZoneName[];

/** Runs `body` with the process in each zone, and proves that it is there. */
export function inEachZone(body: (zone: ZoneName) => void): void {
  const variable = process.env.TZ;
  const original = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  try {
    for (const zone of ZONES) {
      process.env.TZ = zone;
      assertEquals(new Date(2024, 0, 15).getTimezoneOffset(), OFFSETS[zone]);
      body(zone);
    }
  } finally {
    // Not every runtime notices that the variable is deleted.
    process.env.TZ = variable ?? original;
    if (variable === undefined) delete process.env.TZ;
  }
}
