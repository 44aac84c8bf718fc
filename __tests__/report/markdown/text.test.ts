import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { bullets, folded, table } from '../../../src/report/markdown/blocks.ts';
import { placeLink } from '../../../src/report/markdown/links.ts';
import { code, codeBlock, diffBlock, htmlText, inline } from '../../../src/report/markdown/text.ts';
import { oneLine, visibleText } from '../../../src/support/text.ts';
import { readMarkdown } from '../../support/markdown.ts';

const PIECES = [
  ...'\\`*_{}[]()<>#+-.!|~$&=:@/ \n\r\t1aé',
  ...['```', '</details>', '<!--', '-->', '<img src=x>', '@octocat', '#12', 'GH-3', '&#64;', '&amp;', '![a](b)'],
  ...['https://example.com', 'www.example.com', 'a@b.co', '[^1]', '[ ] ', '1. ', '---', '\u200b', '\u2028', '\x1b[31m'],
];
const hostile = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(''));
const holds = (check) =>
  fc.assert(
    fc.property(
      hostile.filter((text) => oneLine(text) !== ''),
      check,
    ),
    { seed: 7, numRuns: 400 },
  );

describe('any text reads back as itself, with no markup and no ping,', () => {
  test.each([
    ['in a paragraph', (text) => inline(text), ['p']],
    ['in a heading', (text) => `### ${inline(text)}`, ['h3']],
    ['in a list', (text) => bullets([inline(text)]), ['ul', 'li']],
    ['in bold', (text) => `**${inline(text)}**`, ['p', 'strong']],
    ['in a table cell', (text) => table({ header: [inline(text)], rows: [] }), ['table', 'thead', 'tr', 'th']],
    ['in a summary', (text) => folded(htmlText(text), '<br>'), ['details', 'summary', 'br']],
    ['as code', (text) => code(text), ['p', 'code']],
  ])('%s', (_, render, tags) => {
    holds((text) => {
      const read = readMarkdown(render(text));
      expect({ tags: read.tags, pings: read.pings, text: read.text.trim() }).toEqual({
        tags,
        pings: [],
        text: oneLine(text),
      });
    });
  });

  test('in a code block', () => {
    holds((text) => {
      const read = readMarkdown(folded('Output', codeBlock(text)));
      expect(read.tags).toEqual(['details', 'summary', 'pre', 'code']);
      expect(read.texts('code')[0].trim()).toBe(visibleText(text).trim());
    });
  });
});

test('ordinary names stay readable in the source', () => {
  expect(inline('codex (gpt-5.4) ran test_sum_of_two')).toBe('codex (gpt-5.4) ran test_sum_of_two');
});

test('a long line is cut before it is escaped, so no escape is cut in half', () => {
  expect(readMarkdown(inline('<'.repeat(100), 10)).text).toBe(`${'<'.repeat(9)}…`);
});

test('a patch shows the characters that a reader would miss', () => {
  const { texts } = readMarkdown(diffBlock('+admin\u202e = "é";\r\n+\x1b[8mhidden\r```\n'));
  expect(texts('code')).toEqual(['+admin<U+202E> = "é";\n+<U+001B>[8mhidden<U+000D>```\n']);
});

describe('a place', () => {
  const links = { repository: 'https://git.example/acme/shop' };

  test('links to its line whatever its path holds', () => {
    const read = readMarkdown(placeLink({ path: 'src/(a) [b]#é.js', line: 4 }, links, 'abc'));
    expect(read.text).toBe('src/(a) [b]#é.js:4');
    expect(read.links).toEqual([`${links.repository}/blob/abc/src/%28a%29%20%5Bb%5D%23%C3%A9.js#L4`]);
  });

  test('never links out of the repository', () => {
    expect(readMarkdown(placeLink({ path: '../../../evil/repo' }, links, 'abc')).links).toEqual([]);
  });
});
