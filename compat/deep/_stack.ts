import type { Loose } from "../_internal/types.ts";

/** A customizer's last argument: the objects being worked on, each with its partner. */
export class Stack extends Map<Loose, Loose> {}
