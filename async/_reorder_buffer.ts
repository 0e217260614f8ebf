/**
 * Takes values in any order of their places, and gives them out from place 0
 * up. It is a ring, which saves a `Map`'s rehashing as entries come and go.
 */
export class ReorderBuffer<T> {
  #ring: ({ value: T } | undefined)[] = new Array(4);
  #next = 0;

  /** Stores a value. Each place is given once. */
  put(place: number, value: T): void {
    while (place - this.#next >= this.#ring.length) this.#grow();
    this.#ring[place % this.#ring.length] = { value };
  }

  /** Takes out the value of the next place, if it has come. */
  take(): { value: T } | undefined {
    const slot = this.#next % this.#ring.length;
    const entry = this.#ring[slot];
    if (entry) {
      this.#ring[slot] = undefined;
      this.#next++;
    }
    return entry;
  }

  #grow(): void {
    const old = this.#ring;
    const ring = this.#ring = new Array(old.length * 2);
    for (let place = this.#next; place < this.#next + old.length; place++) {
      ring[place % ring.length] = old[place % old.length];
    }
  }
}
