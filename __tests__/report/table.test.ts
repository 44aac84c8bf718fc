import { describe, expect, test } from '@jest/globals';
import { formatCost, formatPercent, formatScore, formatSeconds } from '../../src/report/format.ts';
import { renderTable } from '../../src/report/table.ts';

test('a table lines up coloured, wide and combining characters', () => {
  const rows = [['\u001B[32mok\u001B[39m', '1'], ['日本語', '22'], ['e\u0301', '333'], ['short']];
  expect(renderTable({ header: ['Name', 'N'], rows, align: ['left', 'right'] }).split('\n')).toEqual([
    'Name      N',
    '──────  ───',
    '\u001B[32mok\u001B[39m        1',
    '日本語   22',
    'e\u0301       333',
    'short',
  ]);
});

describe('figures', () => {
  test.each([
    [1.234, 'reported', '$1.23'],
    [0, 'reported', '$0.00'],
    [0.0042, 'priced', '$0.0042'],
    [0.00001, 'priced', '<$0.0001'],
    [2, 'estimated', '~$2.00'],
    [null, 'unknown', 'unknown'],
  ])('a cost of %s that is %s reads %s', (usd, source, text) => {
    expect(formatCost({ usd, source })).toBe(text);
  });

  test('a duration rounds into the next unit', () => {
    const texts = ['0.0s', '9.9s', '10s', '1m 00s', '3m 05s', '1h 00m', '2h 00m'];
    expect([0, 9.94, 9.96, 59.6, 185, 3599.6, 7190].map(formatSeconds)).toEqual(texts);
  });

  test('a score has at most one decimal, and only all and none read 100% and 0%', () => {
    expect([87.54, 100, null].map(formatScore)).toEqual(['87.5', '100', '–']);
    expect([0, 0.001, 0.777, 0.999, 1].map(formatPercent)).toEqual(['0%', '<1%', '78%', '>99%', '100%']);
  });
});
