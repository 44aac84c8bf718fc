import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseShard, shareOfBudget, takeShard } from '../../src/benchmark/shards.ts';
import { csvCell } from '../../src/report/benchmark/csv.ts';

test('shards cover the work once, evenly, and their budgets never add up to more than the whole', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 600 }),
      fc.integer({ min: 1, max: 256 }),
      fc.integer({ min: 1, max: 999 }),
      (count, total, usd) => {
        const items = Array.from({ length: count }, (_, index) => index);
        const shards = Array.from({ length: total }, (_, index) => parseShard(`${index + 1}/${total}`));
        const parts = shards.map((shard) => takeShard(items, shard));
        const sizes = parts.map(({ length }) => length);
        const budget = shards.reduce((sum, shard) => sum + shareOfBudget(usd, count, shard), 0);
        expect(parts.flat()).toEqual(items);
        expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
        expect(budget).toBeLessThanOrEqual(usd + 1e-9);
        expect(budget).toBeCloseTo(usd, 3);
      },
    ),
    { seed: 5, numRuns: 60 },
  );
});

test.each(['0/4', '5/4', '1/257', 'two'])('"%s" is no shard', (text) => {
  expect(() => parseShard(text)).toThrow('2/4');
});

test('no text becomes a formula or a second row in a spreadsheet', () => {
  const text = fc
    .array(fc.constantFrom('=', '+', '-', '@', '"', ',', ';', '\t', '\r', '\n', ' ', 'a'))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, (value) => {
      expect(csvCell(value)).toMatch(/^("([^"\r\n]|"")*"|[^",;\r\n]*)$/);
      expect(csvCell(value)).not.toMatch(/(^|;)[\s"]*[=+@-]/);
    }),
    { seed: 6, numRuns: 1000 },
  );
});
