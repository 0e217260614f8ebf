/**
 * How deep a walk over nested data recurses before it puts the rest off to a
 * list. Ordinary data keeps the speed and the visiting order of plain
 * recursion, and deeper data cannot overflow the call stack.
 */
export const MAX_DEPTH = 100;
