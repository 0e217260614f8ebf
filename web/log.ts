import { colorSupport } from "./_color_support.ts";

/** The type of `log`. */
export interface Log {
  /** Prints with no colour. */
  (...values: unknown[]): void;
  /** Prints in grey. */
  info(...values: unknown[]): void;
  /** Prints in green. */
  success(...values: unknown[]): void;
  /** Prints in yellow, through `console.warn`. */
  warn(...values: unknown[]): void;
  /** Prints in red, through `console.error`. */
  error(...values: unknown[]): void;
  /** Prints a grey line. */
  divider(): void;
}

type Color = readonly [ansi: number, css: string];

const GREY: Color = [90, "gray"];
const GREEN: Color = [32, "green"];
const YELLOW: Color = [33, "darkgoldenrod"];
const RED: Color = [31, "red"];

function forBrowser(values: unknown[], color?: Color): unknown[] {
  let count = 0;
  while (typeof values[count] === "string") count++;
  if (count === 0) return values;
  // Browsers look for directives again in what "%s" puts in, so escape instead.
  const text = values.slice(0, count).join(" ").replaceAll("%", "%%");
  const style = color ? `color: ${color[1]}` : "";
  return [`%c${text}`, style, ...values.slice(count)];
}

function forTerminal(values: unknown[], color?: Color): unknown[] {
  const shown = values.map((value) =>
    color && typeof value === "string"
      ? `\x1b[${color[0]}m${value}\x1b[39m`
      : value
  );
  const mayHoldDirective = shown
    .some((value) => typeof value === "string" && value.includes("%"));
  if (!mayHoldDirective) return shown;
  // Every value gets a directive: Bun takes any string left over as a format.
  const format = shown.map((value) => typeof value === "string" ? "%s" : "%O");
  return [format.join(" "), ...shown];
}

function print(
  method: "log" | "warn" | "error",
  values: unknown[],
  color?: Color,
): void {
  const support = colorSupport(method === "log" ? "stdout" : "stderr");
  const shown = support === "css"
    ? forBrowser(values, color)
    : forTerminal(values, support === "ansi" ? color : undefined);
  console[method](...shown);
}

/**
 * Prints to the console, with `info`, `success`, `warn` and `error` for
 * coloured text and `divider` for a line.
 *
 * Colour shows in terminals and browser consoles, but not when the output is
 * piped or `NO_COLOR` is set. Values other than strings look as the console
 * shows them. Text is never a format: `%c` and `%s` print as they are. It needs
 * no Deno permission.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { log } from "@scope/toolkit/web";
 *
 * const original = console.log;
 * let printed = "";
 * console.log = (text: string) => printed += text;
 * log.success("Saved");
 * console.log = original;
 *
 * assertStringIncludes(printed, "Saved");
 * ```
 */
export const log: Log = /* @__PURE__ */ Object.assign(
  (...values: unknown[]) => print("log", values),
  {
    info: (...values: unknown[]) => print("log", values, GREY),
    success: (...values: unknown[]) => print("log", values, GREEN),
    warn: (...values: unknown[]) => print("warn", values, YELLOW),
    error: (...values: unknown[]) => print("error", values, RED),
    divider: () => print("log", ["-".repeat(40)], GREY),
  },
);
