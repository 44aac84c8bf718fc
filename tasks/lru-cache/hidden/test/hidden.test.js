import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LruCache } from '../src/lru-cache.js';

function create(options) {
  const clock = { time: 0 };
  const evicted = [];
  const cache = new LruCache({
    capacity: 2,
    now: () => clock.time,
    onEvict: (key, value) => evicted.push([key, value]),
    ...options,
  });
  return { cache, clock, evicted };
}

test('get and set count as uses, and has does not', () => {
  const { cache, evicted } = create({ capacity: 3 });
  cache.set('a', 1).set('b', 2).set('c', 3).get('a');
  cache.set('b', 4).has('c');
  assert.deepEqual(cache.keys(), ['b', 'a', 'c']);
  cache.set('d', 5);
  assert.deepEqual([cache.keys(), cache.size, evicted], [['d', 'b', 'a'], 3, [['c', 3]]]);
});

test('stores any key and any value', () => {
  const { cache } = create({ capacity: 9 });
  const object = {};
  cache.set(undefined, undefined).set(1, 0).set('1', null).set(NaN, false).set(object, '');
  assert.deepEqual(
    [1, '1', NaN, object, {}, undefined].map((key) => cache.get(key)),
    [0, null, false, '', undefined, undefined],
  );
  assert.deepEqual([cache.has(undefined), cache.keys()], [true, [undefined, object, NaN, '1', 1]]);
});

test('deletes without calling onEvict', () => {
  const { cache, evicted } = create();
  cache.set('a', 1);
  assert.deepEqual([cache.delete('a'), cache.delete('a'), cache.size, evicted], [true, false, 0, []]);
});

test('every operation treats an expired entry as absent', () => {
  const views = [
    [(cache) => cache.get('a'), undefined],
    [(cache) => cache.has('a'), false],
    [(cache) => cache.delete('a'), false],
    [(cache) => cache.keys(), []],
    [(cache) => cache.size, 0],
  ];
  for (const [view, expected] of views) {
    const { cache, clock } = create({ ttl: 100 });
    cache.set('a', 1);
    clock.time = 99;
    assert.equal(cache.get('a'), 1);
    clock.time = 100;
    assert.deepEqual(view(cache), expected);
  }
});

test('set restarts the lifetime', () => {
  const { cache, clock } = create({ ttl: 100 });
  cache.set('a', 1);
  clock.time = 60;
  cache.set('a', 2);
  clock.time = 159;
  assert.equal(cache.get('a'), 2);
});

test('an expired entry makes room before a live one is dropped', () => {
  const { cache, clock, evicted } = create({ ttl: 100 });
  cache.set('old', 1);
  clock.time = 50;
  cache.set('live', 2).get('old');
  clock.time = 100;
  assert.deepEqual([cache.set('new', 3).keys(), evicted], [['new', 'live'], []]);
});

test('rejects a bad capacity', () => {
  for (const capacity of [0, -1, 1.5, NaN, '2', undefined]) assert.throws(() => new LruCache({ capacity }), RangeError);
});
