import type { AnyFunction } from "../_internal/types.ts";

/** The part of Node's `AsyncResource` that restores a context. */
interface Context {
  runInAsyncScope(callback: () => void): void;
}

interface AsyncHooks {
  AsyncResource?: new (type: string) => Context;
}

interface Globals {
  process?: { getBuiltinModule?(name: string): AsyncHooks | undefined };
}

/** A call that is kept, to be made later. */
export interface HeldCall {
  self: unknown;
  args: unknown[];
  /** What `AsyncLocalStorage` held for the caller, on a runtime that has one. */
  context: Context | undefined;
}

let hooks: AsyncHooks | undefined;

/** Records a call that is being made. */
export function holdCall(self: unknown, args: unknown[]): HeldCall {
  // An import would not load in a browser.
  hooks ??=
    (globalThis as Globals).process?.getBuiltinModule?.("node:async_hooks") ??
      {};
  const context = hooks.AsyncResource && new hooks.AsyncResource("HeldCall");
  return { self, args, context };
}

/** Calls `fn` as the caller would have, whoever's timer or call it is now. */
export function makeCall(fn: AnyFunction, call: HeldCall): void {
  const run = () => fn.apply(call.self, call.args);
  if (call.context) call.context.runInAsyncScope(run);
  else run();
}
