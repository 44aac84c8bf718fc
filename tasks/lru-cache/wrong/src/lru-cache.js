// Wrong: reading is not counted as a use, so this is first in, first out.
export class LruCache extends Map {
  constructor({ capacity }) {
    super();
    this.capacity = capacity;
  }

  set(key, value) {
    super.set(key, value);
    if (this.size > this.capacity) this.delete(this.keys().next().value);
    return this;
  }
}
