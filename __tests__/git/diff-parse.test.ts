import { spawnSync } from 'node:child_process';
import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { formatDiff, parseDiff } from '../../src/git/diff-parse.ts';
import { quotePath, unquotePath } from '../../src/git/diff-paths.ts';
import { createRepository } from '../support/repository.ts';
import { scratchFolder, writeFiles } from '../support/scratch.ts';

const SIMPLE = '--- a/a.js\n+++ b/a.js\n@@ -1,2 +1,2 @@\n one\n-two\n+three\n';
const outline = (files) => files.map(({ status, kind, oldPath, path }) => `${status} ${kind} ${oldPath} > ${path}`);
const linesOf = (file) =>
  file.hunks.flatMap(({ lines }) => lines.map(({ kind, number, text }) => [kind, number, text]));

describe('a diff from git', () => {
  let repo;
  let plain;
  const diff = (...flags) => `${repo.git(...flags, 'HEAD~', 'HEAD')}\n`;

  beforeAll(() => {
    const long = Array.from({ length: 20 }, (_, line) => `line ${line}\n`).join('');
    repo = createRepository({
      'b/edit me.txt': 'one\n-- two\n\nthree\n',
      'gone.txt': 'bye\n',
      'old name.txt': long,
      'run.sh': 'true\n',
      'logo.png': Buffer.from([0, 1, 2]),
    });
    repo.write({
      'b/edit me.txt': 'one\n++ 2\n\nthree',
      'gone.txt': null,
      'old name.txt': null,
      'new name.txt': long,
      'caf\u00e9 "x"\t.txt': 'd\u00e9j\u00e0\n',
      'empty.txt': '',
      'logo.png': Buffer.from([0, 3, 4]),
    });
    repo.git('add', '--all');
    repo.git('update-index', '--chmod=+x', 'run.sh');
    repo.git('update-index', '--add', '--cacheinfo', `160000,${repo.base},lib`);
    repo.git('commit', '--quiet', '--message', 'Change\n\n- a list\n+ in the message\n--- a/nothing');
    plain = parseDiff(diff('diff'));
  });

  test('tells the status and kind of every file', () => {
    expect(outline(plain)).toEqual([
      'modified text b/edit me.txt > b/edit me.txt',
      'added text café "x"\t.txt > café "x"\t.txt',
      'added text empty.txt > empty.txt',
      'deleted text gone.txt > gone.txt',
      'added submodule lib > lib',
      'modified binary logo.png > logo.png',
      'renamed text old name.txt > new name.txt',
      'modified text run.sh > run.sh',
    ]);
    expect(plain.at(-1)).toMatchObject({ oldMode: '100644', mode: '100755', hunks: [] });
  });

  test('keeps content that looks like a header, and numbers each side', () => {
    expect(linesOf(plain[0])).toEqual([
      ['context', 1, 'one'],
      ['removed', 2, '-- two'],
      ['added', 2, '++ 2'],
      ['context', 3, ''],
      ['removed', 4, 'three'],
      ['added', 4, 'three'],
    ]);
    expect(plain[0].hunks[0].lines.at(-1).unterminated).toBe(true);
  });

  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  test.each([
    ['in colour', () => diff('diff', '--color=always')],
    ['with no prefixes', () => diff('diff', '--no-prefix')],
    ['with other prefixes', () => diff('diff', '--src-prefix=before/', '--dst-prefix=after/')],
    ['with unquoted accents', () => diff('-c', 'core.quotePath=false', 'diff')],
    ['with blank context stripped', () => diff('-c', 'diff.suppressBlankEmpty=true', 'diff')],
    ['with a stat', () => diff('diff', '--stat', '--summary', '--patch')],
    ['from git show', () => `${repo.git('show')}\n`],
    ['turned to CRLF', () => crlf(diff('diff'))],
    ['with a byte-order mark', () => Buffer.from(`\uFEFF${diff('diff')}`)],
    ['from PowerShell', () => utf16(`\uFEFF${crlf(diff('diff'))}`)],
    ['as UTF-16 with no mark', () => utf16(diff('diff'))],
    ['as big-endian UTF-16', () => utf16(`\uFEFF${diff('diff')}`).swap16()],
    ['in a Markdown fence', () => `Look:\n\n\`\`\`diff\n${diff('diff')}\`\`\`\n`],
    ['written back by formatDiff', () => formatDiff(plain)],
  ])('reads the same %s', (_, make) => {
    expect(parseDiff(make())).toEqual(plain);
  });

  test('reads a mail, with its signature and binary patch', () => {
    const mail = parseDiff(repo.git('format-patch', '-1', '--stdout'));
    expect(outline(mail)).toEqual(outline(plain));
    expect(mail.map(linesOf)).toEqual(plain.map(linesOf));
  });

  test('finds a submodule that is shown as a log', () => {
    expect(outline(parseDiff(diff('diff', '--submodule=log')))).toContain('modified submodule lib > lib');
  });
});

describe('content', () => {
  test('keeps its carriage returns, also when the whole patch was turned to CRLF', () => {
    const diff = '--- a/a\n+++ b/a\n@@ -1 +1 @@\n-one\n+one\r\n';
    for (const form of [diff, diff.replaceAll('\n', '\r\n')]) {
      expect(linesOf(parseDiff(form)[0]).map(([, , text]) => text)).toEqual(['one', 'one\r']);
    }
  });

  test('keeps its colour codes when the diff has none', () => {
    expect(linesOf(parseDiff(SIMPLE.replace('three', '\x1b[31mred'))[0])[2][2]).toBe('\x1b[31mred');
  });

  test('survives the trimming of blank context from the end', () => {
    expect(linesOf(parseDiff('--- a/a\n+++ b/a\n@@ -1,2 +1,2 @@\n-one\n+two')[0])).toHaveLength(2);
  });
});

describe('plain diff -u', () => {
  const run = (files, ...args) => {
    const cwd = scratchFolder();
    writeFiles(cwd, files);
    return outline(parseDiff(spawnSync('diff', args, { cwd, env: { PATH: process.env.PATH } }).stdout));
  };

  test('of two folders drops their names', () => {
    const files = { 'old/src/a.js': '1\n', 'new/src/a.js': '2\n', 'old/gone': '1\n', 'new/fresh': '1\n' };
    expect(run(files, '-ruN', 'old', 'new')).toEqual([
      'added text fresh > fresh',
      'deleted text gone > gone',
      'modified text src/a.js > src/a.js',
    ]);
  });

  test('of a backup and its file takes the name of the file', () => {
    const files = { 'src/a.js.orig': '1\n', 'src/a.js': '2\n' };
    expect(run(files, '-u', 'src/a.js.orig', 'src/a.js')).toEqual(['modified text src/a.js > src/a.js']);
  });
});

test('spaces left at the end of header lines are no part of the path', () => {
  expect(parseDiff(`diff --git a/a.js b/a.js \n${SIMPLE.replaceAll('.js', '.js ')}`)).toEqual(parseDiff(SIMPLE));
});

describe('bad input', () => {
  test.each(['', '\n  \n', '\uFEFF'])('%j is an empty change', (text) => {
    expect(parseDiff(text)).toEqual([]);
  });

  test.each([
    ['prose', 'hello\n--- \nworld\n', 'is not a diff'],
    ['a stat alone', ' a.js | 2 +-\n 1 file changed\n', 'is not a diff'],
    ['a cut hunk', SIMPLE.replace('+three\n', ''), 'ends in the middle of a hunk'],
    ['lines past the count', `${SIMPLE}+hidden\n`, 'line 7: the hunk has more lines than its header counts'],
    ['a wrapped line', SIMPLE.replace('-two', '-tw\no'), "line 6: the hunk's lines do not match"],
    ['a hunk with no file', '@@ -1 +1 @@\n-a\n+b\n', 'to name its file'],
    ['a header alone', 'diff --git a/a b/a\n', 'nothing follows'],
    ["a merge's combined diff", 'diff --cc a.js\nindex 1,2..3\n', 'combined diff'],
    ['an encoded mail', `Content-Transfer-Encoding: quoted-printable\n\n${SIMPLE}`, 'encoded mail'],
  ])('%s is refused', (_, text, cause) => {
    expect(() => parseDiff(text)).toThrow(cause);
  });

  test('each limit is refused by name', () => {
    const modes = (count) =>
      Array.from({ length: count }, (_, file) => `diff --git a/${file} b/${file}\nnew file mode 100644\n`).join('');
    expect(parseDiff(modes(20_000))).toHaveLength(20_000);
    expect(() => parseDiff(modes(20_001))).toThrow('20,000 files');
    expect(() => parseDiff(Buffer.alloc(100 * 1024 * 1024 + 1))).toThrow('100 MB');
    expect(() => parseDiff(SIMPLE + '\n'.repeat(5_000_000))).toThrow('5,000,000 lines');
  });

  test('any jumble of diff lines is read or refused, and never crashes', () => {
    const pieces = [...SIMPLE.split('\n'), 'diff --git a/a.js b/a.js', 'diff --git "', 'rename to b', '\\', '\r', '@@'];
    const jumble = fc.array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces) }, fc.string()));
    const outcome = (lines) => {
      try {
        return parseDiff(lines.join('\n')) && 'read';
      } catch (error) {
        return error.name;
      }
    };
    const property = fc.property(jumble, (lines) => ['read', 'PatchraceError'].includes(outcome(lines)));
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

test('any path survives quoting', () => {
  const paths = fc.string({ unit: fc.constantFrom('a', 'é', '😀', ' ', '"', '\\', '\n', '\t', '\x85', '7') });
  fc.assert(
    fc.property(paths, (path) => unquotePath(quotePath(path)) === path),
    { seed: 1 },
  );
});
