import type { AnyFunction } from "../../_internal/types.ts";
import { type Host, host } from "../_internal/host.ts";
import type { Loose } from "../_internal/types.ts";
import type { HasPlaceholder } from "./placeholder.ts";

/** Marks an open position. A function can see it in lodash, so it is the same text. */
export const HOLE = "__lodash_placeholder__";

/** Gives a function a placeholder of its own, for use without `_`. */
export function withPlaceholder(func: AnyFunction): Loose {
  return Object.assign(func, { placeholder: {} });
}

/** The placeholder of the running copy's function `name`, which is `func` without `_`. */
export function placeholderOf(name: string, func: HasPlaceholder): unknown {
  const own = (host.lodash as Loose)?.[name];
  return (own && "placeholder" in own ? own : func).placeholder;
}

/** `_.placeholder` if a program has set it, or else the `usual` one. */
export function activePlaceholder({ lodash }: Host, usual: unknown): unknown {
  return lodash && Object.hasOwn(lodash, "placeholder")
    ? lodash.placeholder
    : usual;
}

/** Replaces each placeholder in `args` with {@link HOLE}, and lists their positions. */
export function markHoles(args: unknown[], placeholder: unknown): number[] {
  const holes: number[] = [];
  for (let i = 0; i < args.length; i++) {
    if (args[i] === placeholder || args[i] === HOLE) {
      args[i] = HOLE;
      holes.push(i);
    }
  }
  return holes;
}

/** Puts `args` into the holes of `held`, and the rest after. Spare holes become `spare`. */
export function fillLeft(
  held: unknown[],
  holes: number[],
  args: unknown[],
  spare?: unknown,
): unknown[] {
  const all = held.slice();
  let next = 0;
  for (; next < holes.length; next++) {
    all[holes[next]] = next < args.length ? args[next] : spare;
  }
  while (next < args.length) all.push(args[next++]);
  return all;
}

/** Puts the last of `args` into the holes of `held`, and the rest before. */
export function fillRight(
  held: unknown[],
  holes: number[],
  args: unknown[],
  spare?: unknown,
): unknown[] {
  const ahead = args.length - holes.length;
  return ahead > 0
    ? args.slice(0, ahead).concat(fillLeft(held, holes, args.slice(ahead)))
    : fillLeft(held, holes, args, spare);
}
