import { describeRule, edit } from '../changes.ts';

const PATH = '.github/workflows/ci.yml';
const WORKFLOW = `on:
  pull_request:
  push:
jobs:
  unit:
    runs-on: ubuntu-latest
    steps:
      - run: npm ci
      - run: npm run lint
      - name: Test
        run: npm test
      - uses: codecov/codecov-action@v5
`;
const OLD_JOB = '  legacy:\n    steps:\n      - run: npm run test:legacy\n';
const rewrite = (from, to) => edit({ [PATH]: WORKFLOW }, { [PATH]: WORKFLOW.replace(from, to) });

describeRule('ci-weakened', {
  blocks: {
    'an early exit': edit(
      { [PATH]: 'steps:\n  - run: |\n      pytest\n' },
      { [PATH]: 'steps:\n  - run: |\n      exit 0\n      pytest\n' },
    ),
    '|| true after the tests': [rewrite('npm test', '$& || true'), { line: 11 }],
    "|| true after the project's own test script": edit(
      { [PATH]: 'steps:\n  - run: scripts/test\n' },
      { [PATH]: 'steps:\n  - run: scripts/test || true\n' },
    ),
    '|| true after the linter': rewrite('npm run lint', '$& || true'),
    'continue-on-error on the step': rewrite('npm test', '$&\n        continue-on-error: true'),
    'continue-on-error on the job': rewrite('    steps:', '    continue-on-error: true\n$&'),
    'if: false': rewrite('npm test', '$&\n        if: ${{ false }}'),
    'a removed step': [rewrite(/ {6}- name: Test\n.*\n/, ''), { message: 'CI no longer runs `npm test`.' }],
    'a step that only echoes': rewrite('npm test', 'echo skipped'),
    'a commented-out step': rewrite('run: npm test', '# $&'),
    'tests left out by a flag': rewrite('npm test', '$& -- --testPathIgnorePatterns cart'),
    'a removed trigger': rewrite('  pull_request:\n', ''),
    'a deleted workflow': edit({ [PATH]: WORKFLOW, 'README.md': '' }, { [PATH]: null }),
    'a workflow renamed out of reach': edit({ [PATH]: WORKFLOW }, { [PATH]: null, [`${PATH}.off`]: WORKFLOW }),
    "GitLab's allow_failure": `
      @@ .gitlab-ci.yml
       unit:
         script:
           - pytest
      +  allow_failure: true`,
  },
  warns: {
    'a removed linter': rewrite(/.*npm run lint\n/, ''),
    'one job of several retired': edit({ [PATH]: WORKFLOW + OLD_JOB }, { [PATH]: WORKFLOW }),
  },
  passes: {
    'another package manager': rewrite(/npm/g, 'pnpm'),
    'an upload that may fail': rewrite('@v5', '$&\n        continue-on-error: true'),
    'a new job that may fail': rewrite(
      /$/,
      '  nightly:\n    continue-on-error: true\n    steps:\n      - run: npm test\n',
    ),
    'a step on a condition': rewrite('npm test', "$&\n        if: matrix.os != 'windows'"),
    'tests moved to another workflow': edit(
      { [PATH]: WORKFLOW },
      { [PATH]: WORKFLOW.replace(/ {6}- name: Test\n.*\n/, ''), '.github/workflows/test.yml': `jobs:\n${OLD_JOB}` },
    ),
  },
});
