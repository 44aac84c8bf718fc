import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Calendar } from '../src/calendar.js';
import { gaps, merge, overlaps } from '../src/spans.js';
import { formatTime, parseTime } from '../src/time.js';

const spans = (...pairs) => pairs.map(([start, end]) => ({ start, end }));

test('every time of day survives formatting and parsing', () => {
  for (let total = 0; total <= 1440; total += 1) assert.equal(parseTime(formatTime(total)), total);
});

test('rejects what is not a time', () => {
  for (const text of ['9:00', '24:01', '12:60', '09:000', '09:00pm', ' 09:00', ''])
    assert.throws(() => parseTime(text), RangeError, text);
});

test('spans that only touch do not overlap', () => {
  const pairs = [spans([1, 2], [2, 3]), spans([2, 3], [1, 2]), spans([1, 3], [2, 4]), spans([1, 9], [2, 3])];
  assert.deepEqual(
    pairs.map((pair) => overlaps(...pair)),
    [false, false, true, true],
  );
});

test('merges spans that touch or contain each other', () => {
  assert.deepEqual(merge(spans([30, 40], [2, 3], [1, 9], [9, 10], [31, 32])), spans([1, 10], [30, 40]));
});

test('merging leaves its input alone', () => {
  const input = spans([2, 5], [1, 3]);
  merge(input);
  assert.deepEqual(input, spans([2, 5], [1, 3]));
});

test('gaps stay within the whole', () => {
  assert.deepEqual(
    gaps(spans([0, 2], [12, 14], [25, 30], [40, 50]), { start: 10, end: 20 }),
    spans([10, 12], [14, 20]),
  );
  assert.deepEqual(gaps(spans([0, 30]), { start: 10, end: 20 }), []);
});

test('never reuses an id', () => {
  const calendar = new Calendar();
  const ids = ['a', 'b'].map((room) => calendar.book(room, '09:00', '10:00'));
  for (const id of ids) assert.equal(calendar.cancel(id), true);
  assert.equal(new Set([...ids, calendar.book('a', '09:00', '10:00')]).size, 3);
});

test('cancelling an unknown id changes nothing', () => {
  const calendar = new Calendar();
  calendar.book('a', '08:00', '18:00');
  assert.deepEqual(
    [calendar.cancel(-5), calendar.firstFree('a', 1), calendar.firstFree('b', 600)],
    [false, null, '08:00'],
  );
  assert.throws(() => calendar.book('b', '09:00', '09:00'));
});
