interface Link<V> {
  readonly key: unknown;
  readonly value: V;
  older: Link<V> | undefined;
  newer: Link<V> | undefined;
}

/**
 * A map that knows its least recently used key. The order is a doubly linked
 * list, because a `Map` is slow to find its first key after many deletions.
 */
export class UseOrder<V> {
  readonly #links = new Map<unknown, Link<V>>();
  #oldest: Link<V> | undefined;
  #newest: Link<V> | undefined;

  get size(): number {
    return this.#links.size;
  }

  get oldestKey(): unknown {
    return this.#oldest?.key;
  }

  keys(): Iterable<unknown> {
    return this.#links.keys();
  }

  /** Adds a key that is not there yet, as the most recently used. */
  add(key: unknown, value: V): void {
    const link = { key, value, older: undefined, newer: undefined };
    this.#links.set(key, link);
    this.#append(link);
  }

  /** Gives the value of a key, which becomes the most recently used. */
  use(key: unknown): V | undefined {
    const link = this.#links.get(key);
    if (!link) return undefined;
    this.#unlink(link);
    this.#append(link);
    return link.value;
  }

  /** Removes a key, and gives its value. */
  take(key: unknown): V | undefined {
    const link = this.#links.get(key);
    if (!link) return undefined;
    this.#links.delete(key);
    this.#unlink(link);
    return link.value;
  }

  #append(link: Link<V>): void {
    link.older = this.#newest;
    link.newer = undefined;
    if (this.#newest) this.#newest.newer = link;
    else this.#oldest = link;
    this.#newest = link;
  }

  #unlink({ older, newer }: Link<V>): void {
    if (older) older.newer = newer;
    else this.#oldest = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
  }
}
