import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SearchTree } from '../src/search-tree.js';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const height = (node) => (node === null ? 0 : 1 + Math.max(height(node.left), height(node.right)));
const keysUnder = (node) => (node === null ? [] : [...keysUnder(node.left), node.key, ...keysUnder(node.right)]);

function treeOf(keys, compare) {
  const tree = new SearchTree(compare);
  for (const key of keys) tree.insert(key);
  return tree;
}

function assertBalanced(tree) {
  assert.ok(height(tree.root) <= 2 * Math.log2(tree.size + 1), `${height(tree.root)} levels for ${tree.size} keys`);
}

test('answers for an empty tree', () => {
  const tree = new SearchTree();
  for (const found of [tree.min(), tree.max(), tree.floor(1), tree.ceiling(1), tree.select(0)])
    assert.equal(found, undefined);
  assert.deepEqual([tree.root, tree.size, tree.rank(1), tree.range(0, 9), tree.delete(1)], [null, 0, 0, [], false]);
});

test('agrees with a sorted array over many changes', () => {
  let seed = 7;
  const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const tree = new SearchTree();
  const model = new Set();
  for (let step = 0; step < 2000; step += 1) {
    const key = random(81) - 40;
    if (random(2)) assert.equal(tree.delete(key), model.delete(key));
    else assert.equal(tree.insert(key), model.size < model.add(key).size);
    const keys = [...model].sort((left, right) => left - right);
    const [low, high, index] = [random(90) - 45, random(90) - 45, random(50) - 1];
    assert.deepEqual([[...tree], keysUnder(tree.root), tree.size], [keys, keys, keys.length]);
    assert.deepEqual(
      [tree.min(), tree.max(), tree.select(index), tree.has(low)],
      [keys[0], keys.at(-1), keys[index], model.has(low)],
    );
    assert.deepEqual(
      [tree.floor(low), tree.ceiling(low)],
      [keys.findLast((each) => each <= low), keys.find((each) => each >= low)],
    );
    assert.equal(tree.rank(low), keys.filter((each) => each < low).length);
    assert.deepEqual(
      tree.range(low, high),
      keys.filter((each) => each >= low && each <= high),
    );
    assertBalanced(tree);
  }
});

test('stays balanced when keys arrive in order or in a zigzag', () => {
  for (const order of [(key) => key, (key) => -key, (key) => (key % 2 ? key : 9000 - key)])
    assertBalanced(treeOf(upTo(2000).map(order)));
});

test('stays balanced when all but the deepest path is deleted', () => {
  const tree = treeOf(upTo(4000));
  const kept = new Set();
  for (let node = tree.root; node !== null; node = height(node.left) > height(node.right) ? node.left : node.right)
    kept.add(node.key);
  for (const key of upTo(4000)) if (!kept.has(key)) tree.delete(key);
  assert.equal(tree.size, kept.size);
  assertBalanced(tree);
});

test('uses the comparison function and keeps the first of equal keys', () => {
  const tree = treeOf(['a', 'ccc', 'bb', 'xx'], (left, right) => right.length - left.length);
  assert.deepEqual(
    [[...tree], tree.floor('yy'), tree.min(), tree.range('zz', '')],
    [['ccc', 'bb', 'a'], 'bb', 'ccc', ['bb', 'a']],
  );
  assert.deepEqual([...treeOf(['b', '', 'a'])], ['', 'a', 'b']);
});

test('compares along a few paths only', () => {
  let comparisons = 0;
  const tree = treeOf(upTo(4000), (left, right) => {
    comparisons += 1;
    return left - right;
  });
  for (const method of ['has', 'floor', 'ceiling', 'rank', 'range', 'delete', 'insert']) {
    comparisons = 0;
    tree[method](2500, 2503);
    assert.ok(comparisons < 400, `${method} made ${comparisons} comparisons`);
  }
});
