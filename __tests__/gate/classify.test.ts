import { expect, test } from '@jest/globals';
import { classify, suitsAutoMerge } from '../../src/gate/classify.ts';

const file = (entry) => {
  const { path, ...fields } = typeof entry === 'string' ? { path: entry } : entry;
  return { path, oldPath: path, status: 'modified', kind: 'text', hunks: [], ...fields };
};

// The paths, the category, whether it suits auto-merge by default and with CI opted in, and what is sensitive.
test.each([
  [[], 'empty', false, false, []],
  [['README.md', 'docs/spec/a.rst', 'docs/a.png', 'tests/README.md'], 'docs', true, true, []],
  [['tests/a.py', 'src/a.test.ts', 'tests/data/a.md'], 'tests', true, true, []],
  [['README.md', 'tests/a.py'], 'code', false, false, []],
  [['docs/conf.py'], 'code', false, false, []],
  [['docs/requirements.txt'], 'code', false, false, []],
  [['tests/package.json'], 'code', false, false, []],
  [[{ path: 'docs/a.md', kind: 'symlink' }], 'code', false, false, []],
  [[{ path: 'docs/a.md', oldPath: 'src/a.js', status: 'renamed' }], 'code', false, false, []],
  [['.github/workflows/test.yml'], 'ci', false, true, ['workflow']],
  [['.github/actions/a/.env'], 'ci', false, false, ['env file']],
  [['docs/AGENTS.md'], 'docs', false, false, ['agent instructions']],
  [[{ path: 'a.md', oldPath: 'CLAUDE.md', status: 'renamed' }], 'docs', false, false, ['agent instructions']],
  [['tests/.env.local'], 'tests', false, false, ['env file']],
  [['.github/patchrace.yml', 'ci/own.yml'], 'code', false, false, ['patchrace settings', 'patchrace settings']],
  [['.github/CODEOWNERS', '.gitattributes'], 'code', false, false, ['code owners', 'git configuration']],
])('%j is %s', (paths, category, byDefault, withCi, kinds) => {
  const classification = classify(paths.map(file), './ci/own.yml');
  expect(classification.category).toBe(category);
  expect(classification.sensitivePaths.map(({ kind }) => kind)).toEqual(kinds);
  expect(suitsAutoMerge(classification, {})).toBe(byDefault);
  expect(suitsAutoMerge(classification, { auto_merge: ['docs', 'tests', 'ci'] })).toBe(withCi);
  expect(suitsAutoMerge(classification, { auto_merge: [] })).toBe(false);
});
