import type { Task } from "../_internal/comparison.ts";

/** Members of two collections that might be equal to one another. */
type Group = [left: unknown[], right: unknown[]];

/**
 * Whether each of `left` can be given its own partner in `right`, which is as
 * long. Only members with the same `groupOf` are tried against each other.
 */
export function* pairUp(
  left: unknown[],
  right: unknown[],
  groupOf: (member: unknown, side: number) => number,
  matches: (x: unknown, y: unknown) => Task,
): Task {
  // The first `owners.length` of `candidates` are taken, each by its owner.
  function* place(
    member: unknown,
    candidates: unknown[],
    owners: unknown[],
    tried: Set<number>,
  ): Task {
    const taken = owners.length;
    for (let step = 0; step < candidates.length; step++) {
      const i = (taken + step) % candidates.length;
      const candidate = candidates[i];
      if (tried.has(i) || !(yield matches(member, candidate))) continue;
      if (i >= taken) {
        candidates[i] = candidates[taken];
        candidates[taken] = candidate;
        owners.push(member);
        return true;
      }
      // A first match can be the wrong one under a tolerance, or inside a
      // cycle that is only assumed equal: its owner may have another.
      if (yield place(owners[i], candidates, owners, tried.add(i))) {
        owners[i] = member;
        return true;
      }
    }
    return false;
  }

  const groups = new Map<number, Group>();
  [left, right].forEach((members, side) => {
    for (const member of members) {
      const id = groupOf(member, side);
      const group = groups.get(id) ?? [[], []];
      groups.set(id, group);
      group[side].push(member);
    }
  });
  for (const [members, candidates] of groups.values()) {
    if (members.length !== candidates.length) return false;
    const owners: unknown[] = [];
    for (const member of members) {
      if (!(yield place(member, candidates, owners, new Set()))) return false;
    }
  }
  return true;
}
