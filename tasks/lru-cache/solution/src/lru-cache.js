/** @template Key, Value */
export class LruCache {
  // A Map keeps the order of insertion: of use in the first, and of expiry in the second.
  #values = new Map();
  #deadlines = new Map();
  #options;

  /** @param {{ capacity: number, ttl?: number, now?: () => number, onEvict?: (key: Key, value: Value) => void }} options */
  constructor({ capacity, ttl = Infinity, now = Date.now, onEvict }) {
    if (!Number.isInteger(capacity) || capacity < 1) throw new RangeError('The capacity must be a positive integer');
    this.#options = { capacity, ttl, now, onEvict };
  }

  /** @returns {number} */
  get size() {
    return this.#live().size;
  }

  /** @type {(key: Key, value: Value) => this} */
  set(key, value) {
    const { capacity, ttl, now, onEvict } = this.#options;
    this.delete(key);
    this.#values.set(key, value);
    this.#deadlines.set(key, now() + ttl);
    if (this.size > capacity) {
      const [[oldestKey, oldestValue]] = this.#values;
      this.#remove(oldestKey);
      onEvict?.(oldestKey, oldestValue);
    }
    return this;
  }

  /** @type {(key: Key) => Value | undefined} */
  get(key) {
    const value = this.#live().get(key);
    if (this.#values.delete(key)) this.#values.set(key, value);
    return value;
  }

  /** @type {(key: Key) => boolean} */
  has(key) {
    return this.#live().has(key);
  }

  /** @type {(key: Key) => boolean} */
  delete(key) {
    return this.has(key) && this.#remove(key);
  }

  /** @returns {Key[]} */
  keys() {
    return [...this.#live().keys()].reverse();
  }

  #remove(key) {
    this.#deadlines.delete(key);
    return this.#values.delete(key);
  }

  #live() {
    const time = this.#options.now();
    for (const [key, deadline] of this.#deadlines) {
      if (deadline > time) break;
      this.#remove(key);
    }
    return this.#values;
  }
}
