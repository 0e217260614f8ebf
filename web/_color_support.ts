type Stream = "stdout" | "stderr";

interface Host {
  Deno?:
    & { noColor?: boolean }
    & { [S in Stream]?: { isTerminal?(): boolean } };
  process?:
    & { env?: Record<string, string | undefined> }
    & { [S in Stream]?: { isTTY?: boolean } };
  document?: unknown;
  importScripts?: unknown;
}

/** How the console that shows a stream takes colour, if it does. */
export function colorSupport(stream: Stream): "ansi" | "css" | "none" {
  const host = globalThis as Host;
  // Deno comes first: reading its `process.env` would ask for a permission.
  if (host.Deno) {
    return !host.Deno.noColor && host.Deno[stream]?.isTerminal?.()
      ? "ansi"
      : "none";
  }
  // Bundlers give pages a `process` too, but one with no streams.
  if (host.process?.[stream]) {
    const { env, [stream]: output } = host.process;
    return output?.isTTY && !env?.NO_COLOR && env?.TERM !== "dumb"
      ? "ansi"
      : "none";
  }
  return host.document || host.importScripts ? "css" : "none";
}
