/**
 * This many entries are searched one by one, which for data of ordinary depth is
 * quicker than keeping a Map up to date. Any more go in a Map.
 */
const SEARCHED = 32;

/** The pairs of objects that are being compared, outermost first. */
export class Partners {
  /** The outer pairs, each as two entries. */
  #outer: object[] = [];
  /** The partners of each object in the other pairs, innermost last. */
  #inner: Map<object, object[]> | undefined;
  #innerCount = 0;

  /** Adds a pair. */
  push(a: object, b: object): void {
    if (this.#outer.length < SEARCHED) {
      this.#outer.push(a, b);
      return;
    }
    this.#innerCount++;
    this.#innerPartners(a).push(b);
    this.#innerPartners(b).push(a);
  }

  /** Removes the pair that was added last. */
  pop(a: object, b: object): void {
    if (this.#innerCount === 0) {
      this.#outer.pop();
      this.#outer.pop();
      return;
    }
    this.#innerCount--;
    this.#innerPartners(a).pop();
    this.#innerPartners(b).pop();
  }

  /** What an object is being compared with, in the innermost pair that has it. */
  get(object: object): object | undefined {
    const partner = this.#inner?.get(object)?.at(-1);
    if (partner) return partner;
    const outer = this.#outer;
    for (let i = outer.length - 2; i >= 0; i -= 2) {
      if (outer[i] === object) return outer[i + 1];
      if (outer[i + 1] === object) return outer[i];
    }
    return undefined;
  }

  #innerPartners(object: object): object[] {
    this.#inner ??= new Map();
    const partners = this.#inner.get(object) ?? [];
    this.#inner.set(object, partners);
    return partners;
  }
}
