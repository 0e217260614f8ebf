import { assertEquals } from "@std/assert";
import { formatPercent } from "@scope/toolkit/math";

Deno.test("formatPercent rounds as decimals do", () => {
  assertEquals([
    formatPercent(50),
    formatPercent(1.005),
    formatPercent(-1.005),
    formatPercent(-0.001),
    formatPercent(1, 3),
    formatPercent(29, 200, 0),
    formatPercent(50, 1),
    formatPercent(7, 100, 20),
  ], [
    "50.00%",
    "1.01%",
    "-1.01%",
    "0.00%",
    "33.33%",
    "15%",
    "5000.00%",
    `7.${"0".repeat(20)}%`,
  ]);
});
