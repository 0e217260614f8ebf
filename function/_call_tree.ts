/**
 * One list of arguments, as a node of a trie with a level for each argument.
 * That gives each list an identity without turning any argument into text.
 */
export interface Call {
  /** The list without its last argument. The root, the empty list, has none. */
  up?: Call;
  /** The last argument. */
  arg?: unknown;
  /** The lists that are one argument longer, by that argument. */
  down?: Map<unknown, Call>;
  /** Whether the list was added, and is not just the start of a longer one. */
  isAdded?: boolean;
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
    call.down ??= new Map();
    let next = call.down.get(arg);
    if (!next) {
      next = { up: call, arg, down: undefined, isAdded: false };
      call.down.set(arg, next);
    }
    call = next;
  }
  call.isAdded = true;
  return call;
}

/** Removes a list, and the nodes above it that led to nothing else. */
export function removeCall(call: Call): void {
  call.isAdded = false;
  let node = call;
  while (node.up && !node.isAdded && !node.down?.size) {
    node.up.down?.delete(node.arg);
    node = node.up;
  }
}
