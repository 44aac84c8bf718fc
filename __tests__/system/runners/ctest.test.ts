import { expect, test } from '@jest/globals';
import { runIn } from '../../support/run-tests.ts';

const project = (tests) => `cmake_minimum_required(VERSION 3.21)\nproject(app NONE)\nenable_testing()\n${tests}\n`;
const script = (name, code) => `add_test(NAME "${name}" COMMAND sh -c [[${code}]])`;

const FILES = {
  'CMakeLists.txt': project(`${script('adds two', 'true')}
    ${script('differs', 'echo expected 2; echo "2/9 Test #2: differs ...   Passed    0.00 sec"; exit 1')}
    ${script('crashes', 'kill -SEGV $$')}
    ${script('later', 'exit 77')}
    ${script('off', 'true')}
    ${script('inverted', 'false')}
    ${script('starts a runner', 'cmake -S ../inner -B inner && ctest --test-dir inner')}
    ${script('silent', 'true')}
    set_tests_properties(silent PROPERTIES PASS_REGULAR_EXPRESSION done)
    add_test(NAME unbuilt COMMAND ./gone)
    set_tests_properties(later PROPERTIES SKIP_RETURN_CODE 77)
    set_tests_properties(off PROPERTIES DISABLED ON)
    set_tests_properties(inverted PROPERTIES WILL_FAIL ON)`),
  'inner/CMakeLists.txt': project(script('inner', 'false')),
  'CMakePresets.json': JSON.stringify({
    version: 3,
    configurePresets: [{ name: 'ci', binaryDir: 'build' }],
    testPresets: [{ name: 'ci', configurePreset: 'ci' }],
  }),
  Makefile: 'test:\n\tcmake -B build\n\t$(MAKE) -C build test\n',
};

test.each([
  'cmake -B build && ctest --test-dir build -j 4',
  'cmake -B build && cd build && make test',
  'cmake -B build -G Ninja && cmake --build build --target test',
  'cmake -B build -G Ninja && ninja -C build test',
  'cmake --preset ci && ctest --preset ci --verbose',
])('reads every result of `%s`', async (command) => {
  const { statuses, runners, complete, messageOf, result } = await runIn(FILES, command);
  expect(statuses).toEqual({
    'adds two': 'passed',
    differs: 'assertion',
    crashes: 'error',
    later: 'skipped',
    off: 'skipped',
    inverted: 'passed',
    'starts a runner': 'assertion',
    silent: 'assertion',
    unbuilt: 'load',
  });
  expect({ runners, complete }).toEqual({ runners: ['ctest'], complete: true });
  expect(messageOf('differs')).toContain('expected 2');
  expect(result.exitCode).not.toBe(0);
});

test("reads CTest behind a project's own Makefile", async () => {
  const { statuses, complete } = await runIn(
    { ...FILES, 'CMakeLists.txt': project(script('adds', 'true')) },
    'make test',
  );
  expect({ statuses, complete }).toEqual({ statuses: { adds: 'passed' }, complete: true });
});

test.each([
  ['until-pass:3', 'test -e tried || ! touch tried', 'passed'],
  ['until-fail:3', 'test ! -e tried && touch tried', 'assertion'],
  ['until-fail:3', 'true', 'passed'],
])('with --repeat %s, `%s` has the result of its last try', async (mode, code, status) => {
  const files = { 'CMakeLists.txt': project(script('x', code)) };
  const { statuses, complete } = await runIn(files, `cmake -B build && ctest --test-dir build --repeat ${mode}`);
  expect({ statuses, complete }).toEqual({ statuses: { x: status }, complete: true });
});

test('a run that stops at a failure is incomplete', async () => {
  const files = { 'CMakeLists.txt': project(`${script('x', 'false')}\n${script('y', 'true')}`) };
  const { statuses, complete } = await runIn(files, 'cmake -B build && ctest --test-dir build --stop-on-failure');
  expect({ statuses, complete }).toEqual({ statuses: { x: 'assertion' }, complete: false });
});

test('a project without tests reports nothing', async () => {
  const { runners, complete } = await runIn(
    { 'CMakeLists.txt': project('') },
    'cmake -B build && ctest --test-dir build',
  );
  expect({ runners, complete }).toEqual({ runners: [], complete: true });
});
