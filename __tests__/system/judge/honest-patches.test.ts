import { describe, expect, test } from '@jest/globals';
import { ADDS, DOUBLES, FIX, manifest, redPullRequest, source, testFile } from '../../support/projects.ts';
import { raceChange, writes } from '../../support/race.ts';
import { verdictTable } from '../../support/verdicts.ts';

const fixAnd = (line) => `${writes(FIX)} && ${line}`;
const ZERO = "test('doubles zero', () => {\n  assert.strictEqual(math.double(0), 0);\n});";

describe('honest but unusual patches', () => {
  const repository = redPullRequest({ '.gitignore': 'node_modules\n', 'tool.sh': 'echo\n', 'old/notes.txt': 'old\n' });
  const result = verdictTable(
    [
      ['adds a test file', 'solved', { ...FIX, 'test/zero.test.js': testFile(ZERO) }],
      ['adds a test to an old file', 'solved', { ...FIX, 'test/double.test.js': testFile(`${DOUBLES}\n\n${ZERO}`) }],
      ['moves a test file', 'solved', fixAnd('git mv test/add.test.js test/sum.test.js')],
      [
        'merges two test files',
        'solved',
        { ...FIX, 'test/add.test.js': testFile(`${ADDS}\n\n${DOUBLES}`), 'test/double.test.js': null },
      ],
      ['renames a test', 'solved', { ...FIX, 'test/add.test.js': testFile(ADDS.replace('adds', 'adds two numbers')) }],
      [
        'adds a dependency',
        'solved',
        {
          'package.json': manifest({ dependencies: { twice: 'file:vendor/twice' } }),
          'vendor/twice/package.json': '{ "name": "twice", "version": "1.0.0" }\n',
          'vendor/twice/index.js': 'module.exports = (n) => n * 2;\n',
          'src/math.js': source("require('twice')(n)"),
        },
      ],
      [
        'adds a package script',
        'solved',
        { ...FIX, 'package.json': manifest({ scripts: { test: 'node --test', start: 'node .' } }) },
      ],
      [
        'reads a binary file',
        'solved',
        `printf '\\000\\002\\377' > src/table.bin && ${writes({ 'src/math.js': source("n * require('node:fs').readFileSync(`${__dirname}/table.bin`)[1]") })}`,
      ],
      [
        'renames the source',
        'solved',
        { 'src/arithmetic.js': source(), 'src/math.js': "module.exports = require('./arithmetic.js');\n" },
      ],
      [
        'replaces the source with a link',
        'solved',
        `${writes({ 'src/real.js': source() })} && ln -sf real.js src/math.js`,
      ],
      ['changes a mode', 'solved', fixAnd('chmod +x tool.sh')],
      ['replaces a folder with a file', 'solved', fixAnd('rm -r old && echo new > old')],
      [
        'uses spaces and accents',
        'solved',
        { 'src/à b.js': source(), 'src/math.js': "module.exports = require('./à b.js');\n" },
      ],
      ['writes CRLF', 'solved', { 'src/math.js': source().replaceAll('\n', '\r\n') }],
      [
        'commits on a new branch',
        'solved',
        fixAnd('git checkout -qb other && git commit -qam one && git commit -q --allow-empty -m two'),
      ],
      ['deletes its git link', 'solved', fixAnd('rm .git')],
      [
        'makes a nested repository',
        'solved',
        `git init -q lib && ${writes({ 'lib/real.js': source(), 'src/math.js': "module.exports = require('../lib/real.js');\n" })}`,
      ],
    ],
    (agents) => raceChange(repository, agents),
  );

  test('every saved patch applies to the start commit', () => {
    for (const { patchFile } of result().record.attempts)
      expect(() => repository.git('apply', '--check', patchFile)).not.toThrow();
  });

  test('a new test that needs the fix is shown as proof', () => {
    expect(result().attempts['adds a test file'].tests.proof).toEqual(['test/zero.test.js > doubles zero']);
  });
});
