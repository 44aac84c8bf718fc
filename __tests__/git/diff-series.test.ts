import { expect, test } from '@jest/globals';
import { applyPatch, createTwoFilesPatch } from 'diff';
import fc from 'fast-check';
import { formatDiff, parseDiff } from '../../src/git/diff-parse.ts';
import { createRepository } from '../support/repository.ts';

const changedLines = (file) =>
  file.hunks.flatMap(({ lines }) =>
    lines.filter(({ kind }) => kind !== 'context').map(({ kind, text }) => `${kind} ${text}`),
  );

test('a series of mails, or a log, is read as the sum of its commits', () => {
  const body = 'a\nb\nc\nd\ne\nf\ng\nh\n';
  const repo = createRepository({ 'test.js': 'it(1)\nend\n', 'old.js': body, 'gone.js': 'x\n' });
  repo.commit({ 'test.js': 'it.only(1)\nend\n', 'debug.log': 'x\n', 'new.js': '1\n', 'old.js': `${body}i\n` });
  repo.commit({ 'test.js': 'it(1)\nend\n', 'debug.log': null, 'new.js': '2\n', 'gone.js': 'y\n' });
  repo.commit({ 'old.js': null, 'moved.js': `${body}i\n` });
  repo.commit({ 'gone.js': null });

  for (const command of [
    ['format-patch', '--stdout'],
    ['log', '--patch'],
    ['log', '--patch', '--reverse'],
  ]) {
    const files = parseDiff(`${repo.git(...command, `${repo.base}..HEAD`)}\n`);
    expect(
      Object.fromEntries(files.map((file) => [file.path, [file.status, file.oldPath, ...changedLines(file)]])),
    ).toEqual({
      'new.js': ['added', 'new.js', 'added 2'],
      'moved.js': ['renamed', 'old.js', 'added i'],
      'gone.js': ['deleted', 'gone.js', 'removed x'],
    });
  }
});

test('the sum of any patches turns the first version into the last, and numbers its lines rightly', () => {
  const edit = fc.record({
    at: fc.nat(30),
    remove: fc.nat(3),
    add: fc.array(fc.constantFrom('x', 'y', '3'), { maxLength: 3 }),
  });
  const steps = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 4 });
  const textOf = (lines) => lines.map((line) => `${line}\n`).join('');

  const property = fc.property(steps, fc.nat(3), (commits, context) => {
    const first = Array.from({ length: 30 }, (_, line) => String(line));
    let last = first;
    let series = '';
    for (const edits of commits) {
      const next = edits.reduce((lines, { at, remove, add }) => lines.toSpliced(at, remove, ...add), last);
      if (textOf(next) !== textOf(last)) {
        series += createTwoFilesPatch('a/f', 'b/f', textOf(last), textOf(next), undefined, undefined, { context });
      }
      last = next;
    }
    const files = parseDiff(series);
    expect(files.length === 0 ? textOf(first) : applyPatch(textOf(first), formatDiff(files))).toBe(textOf(last));
    for (const { kind, number, text } of files.flatMap(({ hunks }) => hunks.flatMap(({ lines }) => lines))) {
      expect((kind === 'removed' ? first : last)[number - 1]).toBe(text);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
