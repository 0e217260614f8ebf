import { type Linked, LinkedQueue, type Queue } from "./_linked_queue.ts";

/** The fields that an entry lends to a priority queue. */
export interface Ranked<Entry> extends Linked<Entry> {
  readonly priority: number;
  arrival: number;
  heapIndex: number;
}

function precedes<Entry extends Ranked<Entry>>(a: Entry, b: Entry): boolean {
  return a.priority === b.priority
    ? a.arrival < b.arrival
    : a.priority > b.priority;
}

/**
 * Highest priority first, then first in. Entries of priority 0, the default,
 * cost O(1). The others go in a binary heap, at O(log n).
 */
export class PriorityQueue<Entry extends Ranked<Entry>>
  implements Queue<Entry> {
  readonly #ordinary = new LinkedQueue<Entry>();
  readonly #heap: Entry[] = [];
  #arrivals = 0;

  get first(): Entry | undefined {
    if (this.#heap.length === 0) return this.#ordinary.first;
    const top = this.#heap[0];
    return top.priority > 0 ? top : this.#ordinary.first ?? top;
  }

  push(entry: Entry): void {
    if (entry.priority === 0) return this.#ordinary.push(entry);
    entry.arrival = this.#arrivals++;
    this.#place(entry, this.#heap.length);
  }

  remove(entry: Entry): void {
    if (entry.priority === 0) return this.#ordinary.remove(entry);
    const last = this.#heap.pop()!;
    if (last !== entry) this.#place(last, entry.heapIndex);
  }

  /** Fills the gap at `index` with `entry`, moved up or down to its place. */
  #place(entry: Entry, index: number): void {
    const heap = this.#heap;
    for (;;) {
      let other = (index - 1) >> 1;
      if (index === 0 || !precedes(entry, heap[other])) {
        other = 2 * index + 1;
        if (other + 1 < heap.length && precedes(heap[other + 1], heap[other])) {
          other++;
        }
        if (other >= heap.length || !precedes(heap[other], entry)) break;
      }
      (heap[index] = heap[other]).heapIndex = index;
      index = other;
    }
    (heap[index] = entry).heapIndex = index;
  }
}
