// @ts-check
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { chromium } from "playwright-core";

/** Starts the browser that CHROMIUM names, or else `chromium` on the PATH. */
export function launchChromium() {
  const { CHROMIUM, PATH = "" } = process.env;
  const executablePath = CHROMIUM ??
    PATH.split(delimiter).map((folder) => join(folder, "chromium"))
      .find(existsSync);
  if (!executablePath) {
    throw new Error("Install Chromium, or set CHROMIUM to its path.");
  }
  return chromium.launch({ executablePath, args: ["--disable-quic"] });
}
