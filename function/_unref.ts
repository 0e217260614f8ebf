interface DenoGlobals {
  Deno?: { unrefTimer(id: number): void };
}

/** Lets the process exit while a timer is pending. */
export function unref(id: unknown): void {
  // Browsers, and earlier releases of Deno 2, give a number.
  if (typeof id === "number") (globalThis as DenoGlobals).Deno?.unrefTimer(id);
  else (id as { unref?(): void }).unref?.();
}
