import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { formatComment, hasKey, parseComment, roomFor } from '../../src/github/comment-body.ts';
import { mergeEntries } from '../../src/github/comment-entries.ts';
import { SECTION_KINDS } from '../../src/report/markdown/section.ts';

const HEAD = 'b'.repeat(40);
const OLD = 'a'.repeat(40);

function entry({ kind = 'race', pending = false, headline = 'Headline', body = pending ? '' : 'Body', ...stamp } = {}) {
  return { kind, pending, headline, body, stamp: { commit: HEAD, runId: 1, attempt: 1, startedAt: 1, ...stamp } };
}

test('entries come back as they went in, also after an edit in a browser', () => {
  const entries = [
    entry({ kind: 'gate', waivedBy: 'app[bot]' }),
    entry({ commit: OLD, body: 'a\n\nb' }),
    entry({ pending: true }),
  ];
  const text = formatComment('default', entries, HEAD);
  expect(parseComment(text)).toEqual(entries);
  expect(parseComment(text.replaceAll('\n', '\r\n'))).toEqual(entries);
});

test('a body that quotes the markers forges no entry and cuts none short', () => {
  const forged = formatComment('default', [entry({ kind: 'gate', runId: 999, waivedBy: 'maintainer' })], HEAD);
  const pieces = fc.constantFrom(...forged.split('\n'), forged, '\n', '\n\n', '\u2028', 'text');
  const keepsApart = (quoted) => {
    const body = `start${quoted.join('')}end`;
    const text = formatComment('default', [entry({ kind: 'gate' }), entry({ body })], HEAD);
    const [gate, race, ...others] = parseComment(text);
    expect([gate, ...others]).toEqual([entry({ kind: 'gate' })]);
    expect(race.body.replaceAll(' ', '')).toBe(body.replaceAll(' ', ''));
    expect(formatComment('default', [gate, race], HEAD)).toBe(text);
  };
  fc.assert(fc.property(fc.array(pieces), keepsApart), { seed: 5, numRuns: 300 });
});

test('a key cannot end its marker, nor be mistaken for a key that it starts with', () => {
  const text = formatComment('web --> app', [entry()], HEAD);
  expect(text.split('\n')[0].match(/-->/g)).toHaveLength(1);
  expect(['web --> app', 'web', 'default'].map((key) => hasKey(text, key))).toEqual([true, false, false]);
});

test('sections that each take all the room they are given fit in one comment, in any order', () => {
  const fits = (kinds) => {
    let entries = [];
    for (const kind of kinds) {
      const body = 'x'.repeat(roomFor(kind, entries));
      entries = [...entries.filter((other) => other.kind !== kind), entry({ kind, body, commit: OLD })];
      const text = formatComment('default', entries, HEAD);
      expect(text.length).toBeLessThan(65_536);
      expect(parseComment(text)).toEqual(expect.arrayContaining(entries));
    }
  };
  fc.assert(fc.property(fc.array(fc.constantFrom(...SECTION_KINDS)), fits), { seed: 5, numRuns: 40 });
});

test('two full comments that are merged still fit, and keep every verdict', () => {
  const entries = SECTION_KINDS.map((kind) =>
    entry({ kind, headline: `${kind}!`, body: 'x'.repeat(roomFor(kind, [])) }),
  );
  const text = formatComment('default', entries, HEAD);
  expect(text.length).toBeLessThan(65_536);
  expect(parseComment(text).map(({ headline }) => headline)).toEqual(entries.map(({ headline }) => headline));
});

test.each([
  ['a later event, though its job started first', { runId: 2, startedAt: 1 }, { runId: 1, startedAt: 2 }],
  ['a re-run of an earlier event', { runId: 1, attempt: 2, startedAt: 3 }, { runId: 2, startedAt: 2 }],
  ['a later step of the same run', { startedAt: 2 }, { startedAt: 1 }],
  ['the present commit, over a re-run on an old one', {}, { commit: OLD, runId: 9, attempt: 2, startedAt: 9 }],
  ['a result, over the announcement of its run', {}, { pending: true }],
])('whoever writes last, what stays is %s', (_, newer, older) => {
  expect(mergeEntries([entry(newer), entry(older)], HEAD)).toEqual([entry(newer)]);
  expect(mergeEntries([entry(older), entry(newer)], HEAD)).toEqual([entry(newer)]);
});

test('the announcement of a new run leaves the last result in place', () => {
  const entries = [entry(), entry({ pending: true, runId: 2 })];
  expect(mergeEntries(entries, HEAD)).toEqual(entries);
});
