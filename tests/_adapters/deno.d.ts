// The part of Deno's global that the suite uses, for TypeScript outside Deno.
declare const Deno: { test(name: string, body: () => unknown): void };
