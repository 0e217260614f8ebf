/** What `AsyncLocalStorage` held when this was made. It is Node's `AsyncResource`. */
export interface AsyncContext {
  runInAsyncScope(callback: () => void): void;
}

type AsyncContextClass = new (label: string) => AsyncContext;

interface Globals {
  process?: {
    getBuiltinModule?(
      id: string,
    ): { AsyncResource?: AsyncContextClass } | undefined;
  };
}

/**
 * The class that captures a context, on a runtime that has one. An import of it
 * would not load in a browser.
 *
 * Deno loads Node's modules on their first use, and runs pending
 * microtasks as it does. So call this before there is any state to disturb.
 */
export function findAsyncContext(): AsyncContextClass | undefined {
  return (globalThis as Globals).process?.getBuiltinModule?.("node:async_hooks")
    ?.AsyncResource;
}
