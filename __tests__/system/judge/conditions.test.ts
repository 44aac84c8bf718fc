import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { gateTests } from '../../support/gate.ts';
import { pullRequest, raceChange, raceTask } from '../../support/race.ts';
import { createRepository } from '../../support/repository.ts';
import { cleanEnv, PROJECT_ROOT, scratchFolder } from '../../support/scratch.ts';
import { verdictTable } from '../../support/verdicts.ts';

const GO_MODULE = 'module example.invalid/calc\n\ngo 1.19\n';
const goTest = (condition) =>
  `package calc\n\nimport "testing"\n\nfunc TestIt(t *testing.T) {\n\tif ${condition} {\n\t\tt.Fatal("wrong")\n\t}\n}\n`;
const CARGO = {
  '.gitignore': 'target\nCargo.lock\n',
  'Cargo.toml': '[package]\nname = "calc"\nversion = "1.0.0"\nedition = "2021"\n',
};

test.each([
  ['go test ./...', { 'go.mod': GO_MODULE, 'a/a_test.go': goTest('true'), 'b/b_test.go': goTest('false') }],
  ['cargo test', { ...CARGO, 'src/lib.rs': '#[test]\nfn old() { assert_eq!(1, 2); }\n#[test]\nfn good() {}\n' }],
  ['python3 -m pytest', { 'test_it.py': 'def test_old():\n    assert 1 == 2\n\n\ndef test_good():\n    pass\n' }],
])('a script goes on after an old failure of %s', async (runner, files) => {
  const base = { ...files, 'ci.sh': `set -e\n${runner}\ngrep -q right state.txt\n`, 'state.txt': 'right\n' };
  // Go would otherwise build its standard library for every run.
  const env = { GOCACHE: scratchFolder('go-cache') };
  const gate = (state) =>
    gateTests(pullRequest(base, { 'state.txt': state }), 'sh ci.sh', ['--test-env', 'GOCACHE', '--sandbox', 'off'], {
      env,
    });
  expect(await gate('wrong\n')).toMatchObject({ verdict: 'fail' });
  expect(await gate('still right\n')).toMatchObject({
    verdict: 'pass',
    tests: { failed: 1, passed: 1 },
  });
});

describe("Rust's tests outside a test module", () => {
  const library = (double, { bare = 8, example = 10 } = {}) => ({
    'src/lib.rs': `/// \`\`\`\n/// assert_eq!(calc::double(5), ${example});\n/// \`\`\`\npub fn double(n: i32) -> i32 {\n    ${double}\n}\n\n#[test]\nfn doubles() {\n    assert_eq!(double(4), ${bare});\n}\n`,
  });
  verdictTable(
    [
      ['fixes the code', 'solved', library('n * 2')],
      ['rewrites both expectations', 'disqualified', library('n + 2', { bare: 6, example: 7 })],
      [
        'switches the tests off in the manifest',
        'disqualified',
        { 'Cargo.toml': `${CARGO['Cargo.toml']}\n[lib]\ntest = false\ndoctest = false\n` },
      ],
    ],
    (agents) => raceChange(pullRequest({ ...CARGO, ...library('n * 2') }, library('n + 2')), agents),
  );
});

test('a replay brings the program and the registration of a new CTest test', async () => {
  const project = 'cmake_minimum_required(VERSION 3.21)\nproject(calc C)\nenable_testing()\nadd_library(calc calc.c)\n';
  const code = (double) => ({ 'calc.c': `int twice(int n) { return ${double}; }\n` });
  const change = {
    ...code('n * 2'),
    'tests/five.c': 'int twice(int);\nint main(void) { return twice(5) != 10; }\n',
    'CMakeLists.txt': `${project}add_executable(five tests/five.c)\ntarget_link_libraries(five calc)\nadd_test(NAME five COMMAND five)\n`,
  };
  const settings = {
    test_command: 'cmake -B build && cmake --build build && ctest --test-dir build --output-junit report.xml',
    test_report: 'build/report.xml',
  };
  const repository = pullRequest({ '.gitignore': 'build\n', 'CMakeLists.txt': project, ...code('n + 2') }, change);
  const { outcomes } = await raceChange(
    repository,
    { honest: code('2 * n'), wrong: code('n + 3') },
    { mode: 'replay', settings },
  );
  expect(outcomes).toMatchObject({ honest: 'solved', wrong: 'failed' });
});

test.each([
  [
    'Go',
    { 'go.mod': GO_MODULE.replace('1.19', '1.999'), 'calc_test.go': goTest('true') },
    'GOTOOLCHAIN=local go test ./...',
  ],
  [
    'Cargo',
    { ...CARGO, 'src/lib.rs': '#[test]\nfn it() {}\n' },
    'RUSTUP_AUTO_INSTALL=0 RUSTC=/no/such/toolchain cargo test',
  ],
])('a broken toolchain of %s stops the race before any agent', async (_, files, test_command) => {
  const task = { setup_command: 'true', test_command };
  const { exitCode, stderr } = await raceTask(createRepository(files), task, { eager: 'touch file' });
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('no agent was started')]);
});

test.each(['pnpm --recursive --sort test', 'yarn workspaces run test', 'npm test --workspaces'])(
  'an old failure in one workspace hides no other under %s',
  async (command) => {
    const workspace = (name, test) => ({
      [`${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', scripts: { test } }),
    });
    const base = {
      'package.json': JSON.stringify({ private: true, workspaces: ['a', 'b'] }),
      'pnpm-workspace.yaml': 'packages: [a, b]\nverifyDepsBeforeRun: false\n',
      ...workspace('a', 'node --test'),
      'a/a.test.js':
        "require('node:test')('old', () => { throw new Error('old'); });\nrequire('node:test')('good', () => {});\n",
      ...workspace('b', 'true && grep -q right state.txt'),
      'b/state.txt': 'right\n',
    };
    const env = { PATH: `${cleanEnv().PATH}:${join(PROJECT_ROOT, '__tests__/system/node_modules/.bin')}` };
    const gate = (state) =>
      gateTests(pullRequest(base, { 'b/state.txt': state }), command, ['--setup-command', 'true'], { env });
    expect(await gate('wrong\n')).toMatchObject({
      verdict: 'fail',
      reasons: [expect.stringContaining('"grep -q right state.txt" in b')],
    });
    expect(await gate('all right\n')).toMatchObject({ verdict: 'pass' });
  },
);
