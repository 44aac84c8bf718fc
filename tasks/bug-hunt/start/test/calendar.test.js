import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Calendar } from '../src/calendar.js';

test('refuses a double booking', () => {
  const calendar = new Calendar();
  calendar.book('attic', '09:00', '10:00');
  assert.throws(() => calendar.book('attic', '09:30', '11:00'), /taken/);
});

test('allows one meeting straight after another', () => {
  const calendar = new Calendar();
  calendar.book('attic', '09:00', '10:00');
  assert.doesNotThrow(() => calendar.book('attic', '10:00', '11:00'));
});

test('finds the first free time', () => {
  const calendar = new Calendar();
  calendar.book('attic', '08:00', '09:45');
  assert.equal(calendar.firstFree('attic', 30), '09:45');
});
