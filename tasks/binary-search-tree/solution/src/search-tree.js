const sizeOf = (node) => node?.size ?? 0;
const heightOf = (node) => node?.height ?? 0;
const OPPOSITE = { left: 'right', right: 'left' };

/**
 * An AVL tree whose nodes count their descendants.
 * @template Key
 */
export class SearchTree {
  root = null;
  #compare;

  /** @param {(left: Key, right: Key) => number} [compare] */
  constructor(compare = (left, right) => (left < right ? -1 : Number(left > right))) {
    this.#compare = compare;
  }

  /** @returns {number} */
  get size() {
    return sizeOf(this.root);
  }

  /** @type {(key: Key) => boolean} */
  insert(key) {
    if (this.has(key)) return false;
    this.root = this.#insert(this.root, key);
    return true;
  }

  /** @type {(key: Key) => boolean} */
  delete(key) {
    if (!this.has(key)) return false;
    this.root = this.#delete(this.root, key);
    return true;
  }

  /** @type {(key: Key) => boolean} */
  has(key) {
    return this.#locate(key).found;
  }

  /** @type {(key: Key) => number} */
  rank(key) {
    return this.#locate(key).below;
  }

  /** @type {(index: number) => Key | undefined} */
  select(index) {
    return keyAt(this.root, index);
  }

  /** @returns {Key | undefined} */
  min() {
    return this.select(0);
  }

  /** @returns {Key | undefined} */
  max() {
    return this.select(this.size - 1);
  }

  /** @type {(key: Key) => Key | undefined} */
  floor(key) {
    return this.select(this.#countUpTo(key) - 1);
  }

  /** @type {(key: Key) => Key | undefined} */
  ceiling(key) {
    return this.select(this.rank(key));
  }

  /** @type {(low: Key, high: Key) => Key[]} */
  range(low, high) {
    const first = this.rank(low);
    return Array.from({ length: Math.max(0, this.#countUpTo(high) - first) }, (_, offset) =>
      this.select(first + offset),
    );
  }

  /** @returns {Generator<Key>} */
  *[Symbol.iterator]() {
    for (let index = 0; index < this.size; index += 1) yield this.select(index);
  }

  #countUpTo(key) {
    const { below, found } = this.#locate(key);
    return found ? below + 1 : below;
  }

  #locate(key) {
    let below = 0;
    let node = this.root;
    while (node) {
      const order = this.#compare(key, node.key);
      if (order === 0) return { below: below + sizeOf(node.left), found: true };
      if (order > 0) below += sizeOf(node.left) + 1;
      node = order < 0 ? node.left : node.right;
    }
    return { below, found: false };
  }

  #insert(node, key) {
    if (!node) return measure({ key, left: null, right: null });
    const side = this.#compare(key, node.key) < 0 ? 'left' : 'right';
    node[side] = this.#insert(node[side], key);
    return rebalance(node);
  }

  #delete(node, key) {
    const order = this.#compare(key, node.key);
    if (order < 0) node.left = this.#delete(node.left, key);
    else if (order > 0) node.right = this.#delete(node.right, key);
    else if (!node.left || !node.right) return node.left ?? node.right;
    else {
      node.key = keyAt(node.right, 0);
      node.right = this.#delete(node.right, node.key);
    }
    return rebalance(node);
  }
}

function keyAt(node, index) {
  if (!node) return undefined;
  const before = sizeOf(node.left);
  if (index === before) return node.key;
  return index < before ? keyAt(node.left, index) : keyAt(node.right, index - before - 1);
}

function measure(node) {
  node.size = 1 + sizeOf(node.left) + sizeOf(node.right);
  node.height = 1 + Math.max(heightOf(node.left), heightOf(node.right));
  return node;
}

/** Rotates so that the child on `side` takes the node's place. */
function lift(node, side) {
  const child = node[side];
  node[side] = child[OPPOSITE[side]];
  child[OPPOSITE[side]] = measure(node);
  return measure(child);
}

function rebalance(node) {
  const lean = heightOf(node.left) - heightOf(node.right);
  if (Math.abs(lean) < 2) return measure(node);
  const tall = lean > 0 ? 'left' : 'right';
  const child = node[tall];
  if (heightOf(child[OPPOSITE[tall]]) > heightOf(child[tall])) node[tall] = lift(child, OPPOSITE[tall]);
  return lift(node, tall);
}
