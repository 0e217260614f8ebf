/**
 * One list of arguments, as a node of a tree with a level per argument. That
 * gives each list an identity without turning any argument into text.
 */
export interface Call {
  /** The list without its last argument. The empty list has none. */
  up?: Call;
  /** The last argument. */
  arg?: unknown;
  /** The lists that are one argument longer, by that argument. */
  down?: Map<unknown, Call>;
  /** Where the result is cached: under a lone argument, or else this node. */
  key?: unknown;
  /** The neighbours in order of use, while the call has a cached result. */
  older?: Call;
  /** See `older`. */
  newer?: Call;
  /** When the result expires, by `Date.now`. */
  until?: number;
  /** Cancels the timer that drops the result. */
  stop?: () => void;
}

/** Finds the node for `args`, and adds nothing. */
export function findCall(root: Call, args: unknown[]): Call | undefined {
  let call: Call | undefined = root;
  for (let i = 0; call && i < args.length; i++) call = call.down?.get(args[i]);
  return call;
}

/** Finds or adds the node for `args`. */
export function addCall(root: Call, args: unknown[]): Call {
  let call = root;
  for (const arg of args) {
    const down = call.down ??= new Map();
    if (!down.has(arg)) down.set(arg, { up: call, arg });
    call = down.get(arg);
  }
  call.key = args.length === 1 ? args[0] : call;
  return call;
}

/** Takes a call out of the order of use. */
function unlink(call: Call): void {
  call.older!.newer = call.newer;
  call.newer!.older = call.older;
}

/** Makes a call the most recently used of the ring that starts at `ring`. */
export function touch(ring: Call, call: Call): void {
  if (call.older) unlink(call);
  call.older = ring.older;
  call.newer = ring;
  ring.older = ring.older!.newer = call;
}

/** Removes a call, and the nodes above it that led to nothing else. */
export function removeCall(call: Call): void {
  unlink(call);
  call.stop?.();
  call.older = call.newer = call.until = undefined;
  for (; call.up && !call.older && !call.down?.size; call = call.up) {
    call.up.down!.delete(call.arg);
  }
}
