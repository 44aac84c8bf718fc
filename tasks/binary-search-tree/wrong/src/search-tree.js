// Wrong: a sorted array passes for a tree until its shape or its cost is examined.
export class SearchTree {
  #keys = [];

  get size() {
    return this.#keys.length;
  }

  insert(key) {
    if (this.has(key)) return false;
    this.#keys = [...this.#keys, key].sort((left, right) => left - right);
    return true;
  }

  has(key) {
    return this.#keys.includes(key);
  }

  [Symbol.iterator]() {
    return this.#keys.values();
  }
}
