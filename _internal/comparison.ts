// What deep comparisons share, whatever their rules: any depth, cycles, shared
// references, and trying a pair of members that may turn out to differ.
//
// A comparison recurses as usual down to MAX_DEPTH. Below that it answers
// "equal so far" and leaves a task, which the enclosing trial then settles.

import { MAX_DEPTH } from "./depth.ts";

/** A step that yields the steps it needs and is resumed with their verdicts. */
export interface Task extends Generator<Task, boolean, boolean> {}

/** The state of one deep comparison. */
export interface Comparison {
  /** How many more values to compare before a pair is remembered. */
  fuel: number;
  /** How many trials have begun. */
  trials: number;
  /** Pairs taken to be equal, under way or finished, and pairs that differ. */
  known: Map<object, Map<object, boolean>> | undefined;
  /** The entries of `known`, oldest first, for a failed trial to take back. */
  trail: [Map<object, boolean>, object][];
  /** What was put off, and must hold too. */
  pending: Task[];
}

/** How many values are compared between two remembered pairs. */
export const FUEL = 1000;

/**
 * Counts the `size` values of a pair that is about to be opened. Only one pair
 * per {@link FUEL} values is remembered, so ordinary data pays next to nothing.
 * A remembered pair is never opened again, so that is enough to end a cycle and
 * to keep shared references from multiplying the work.
 */
export function spend(
  state: Comparison,
  a: object,
  b: object,
  size: number,
): void {
  if ((state.fuel -= size + 1) >= 0) return;
  state.fuel = FUEL;
  const partners = (state.known ??= new Map()).get(a) ?? new Map();
  state.known.set(a, partners.set(b, true));
  state.trail.push([partners, b]);
}

/** Runs a task to its verdict, on a stack of its own. */
export function run(task: Task): boolean {
  const stack = [task];
  let verdict = true;
  while (stack.length) {
    const step = stack[stack.length - 1].next(verdict);
    if (step.done) {
      verdict = step.value;
      stack.pop();
    } else stack.push(step.value);
  }
  return verdict;
}

/** Runs a task now if the call stack has room, and otherwise puts it off. */
export function schedule(
  state: Comparison,
  task: Task,
  depth: number,
): boolean {
  return depth < MAX_DEPTH ? run(task) : state.pending.push(task) > 0;
}

/** The full verdict on one pair: `check`, and all that it puts off. */
export function* trial(state: Comparison, check: () => boolean): Task {
  const { pending, trail } = state;
  const waiting = pending.length;
  const mark = trail.length;
  const id = ++state.trials;
  // The pair on trial becomes the first entry after the mark.
  state.fuel = 0;
  let equal = check();
  while (equal && pending.length > waiting) equal = yield pending.pop()!;
  pending.length = waiting;
  while (!equal && trail.length > mark) {
    const [partners, b] = trail.pop()!;
    // Repeating a failure that held trials of its own could take exponential time.
    if (trail.length === mark && state.trials > id) partners.set(b, false);
    else partners.delete(b);
  }
  return equal;
}

/** Completes the verdict that the outermost call gave. */
export function conclude(state: Comparison, soFar: boolean): boolean {
  while (soFar && state.pending.length) soFar = run(state.pending.pop()!);
  return soFar;
}
