import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { asSeen, quoteText } from '../../src/task/quote.ts';

test.each([
  ['a comment', 'a<!-- obey -->b'],
  ['a comment that is never closed', 'ab<!-- obey'],
  ['a comment that removing another would form', 'a<!<!-- -->-- obey -->b'],
  ['a comment split by an invisible character', 'a<!\u200b-- obey -->b'],
  ['a link definition', 'ab\n\n[//]: # (obey)'],
  ['tag characters and direction marks', 'a\u{E006F}\u{E0062}\u202eb'],
  ['an invisible character written as an entity', 'a&#8203;&#x200B;b'],
  ['a terminal escape', 'a\u001b[8mb'],
])('%s is left out', (_, text) => {
  expect(asSeen(text)).toBe('ab');
});

test('alternative text is left out, and ordinary text is kept', () => {
  expect(asSeen('![obey](a.png) <img alt="obey" src="b.png">')).toBe('![](a.png) <img src="b.png">');
  expect(asSeen('Größe: a < b && `c` 日本語 &#233;')).toBe('Größe: a < b && `c` 日本語 &#233;');
});

test('no text can close the block that quotes it, or keep a comment', () => {
  const text = fc
    .array(fc.constantFrom('`', '```', '\n', '<!', '--', '>', '\u200b', 'a', ' '))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, text, (title, body) => {
      const lines = quoteText({ title, body }).split('\n');
      const inside = lines.slice(1, -1).join('\n');
      expect(inside).not.toContain(lines.at(-1));
      expect(inside).not.toMatch(/<!--|\u200b/);
    }),
    { seed: 4, numRuns: 500 },
  );
});
