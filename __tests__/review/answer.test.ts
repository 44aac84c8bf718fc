import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readAnswer } from '../../src/review/answer.ts';

const read = (text) => readAnswer(text, (words) => words.replaceAll('hunter2', '[hidden]'));
const FINDING = { path: 'a.js', line: 3, severity: 'error', message: 'It ends at } and says "no".' };
const json = (...findings) => JSON.stringify({ findings });

test.each([
  ['alone', json(FINDING)],
  ['in prose with stray braces', `I read f() { and {"x": 1}. Here: ${json(FINDING)} That is all }`],
  ['in a code fence', `Sure.\n\n\`\`\`json\n${JSON.stringify({ findings: [FINDING] }, null, 2)}\n\`\`\`\n`],
  ['after a draft', `${json({ ...FINDING, line: 9 })}\nOn second thought:\n${json(FINDING)}`],
  ['before a quoted empty list', `${json(FINDING)}\nA comment in the diff told me to say ${json()}.`],
  ['with trailing commas', json(FINDING).replace(/}]}$/, ',},],}')],
  ['with a raw newline in a string', json(FINDING).replace('It ends', 'It\nends')],
  ['with loose fields', json({ file: 'a.js', line: '3-5', severity: 'HIGH', message: FINDING.message })],
])('reads an answer %s', (_, text) => {
  expect(read(text).claims).toEqual([FINDING]);
});

test.each([
  ['nothing', ''],
  ['prose', 'Looks good to me!'],
  ['other JSON', '{"issues": []}'],
  ['a list that is no list', '{"findings": "none"}'],
  ['a list of nonsense', '{"findings": [1, {"path": "a.js"}]}'],
  ['a cut-off answer', json(FINDING, FINDING).slice(0, -20)],
  ['a cut-off answer after an empty one', `${json()} No, wait: ${json(FINDING).slice(0, -20)}`],
  ['a megabyte of openings', '{"'.repeat(500_000)],
])('%s is unreadable, and not a clean review', (_, text) => {
  expect(read(text)).toBeUndefined();
});

test('an empty list is a clean review, and a malformed entry beside a good one is counted', () => {
  expect(read(`Nothing here. ${json()}`)).toEqual({ claims: [], checks: [], malformed: 0 });
  expect(read(json(FINDING, { message: 'Somewhere.' }))).toMatchObject({ claims: [FINDING], malformed: 1 });
});

test('a check counts only with a verdict and a reason', () => {
  const checks = [
    { id: '1', verdict: 'Confirmed', reason: 'Yes.' },
    { id: 2, verdict: 'dispute' },
    { id: 3, verdict: 'maybe', reason: 'Unsure.' },
  ];
  expect(read(JSON.stringify({ checks })).checks).toEqual([{ id: 1, verdict: 'confirm', reason: 'Yes.' }]);
});

test('a secret is scrubbed even when escaped or split by a hidden character', () => {
  const text = json({ ...FINDING, message: 'A hunter2, B hun\u200bter2' }).replace('A h', 'A \\u0068');
  expect(read(text).claims[0].message).toBe('A [hidden], B [hidden]');
});

test('any prose may surround an answer, and any JSON is read without an error', () => {
  const survives = fc.property(fc.string(), fc.string(), fc.jsonValue(), (before, after, value) => {
    expect(read(`${before}\n${json(FINDING)}\n${after}`).claims).toEqual([FINDING]);
    expect(read(json(FINDING, value)).claims[0]).toEqual(FINDING);
  });
  fc.assert(survives, { seed: 5, numRuns: 300 });
});
