import { expect, test } from '@jest/globals';
import { JUNIT_4, junit4Class, pom } from '../../support/jvm.ts';
import { withProject } from './support.ts';

test('Go compiles only what changed, and runs every test again', () => {
  const code = (value) => `package calc\n\nimport _ "github.com/inconshreveable/mousetrap"\n\nconst Value = ${value}\n`;
  const check = (name) =>
    `package calc\n\nimport "testing"\n\nfunc ${name}(t *testing.T) {\n\tif Value != 1 {\n\t\tt.Fail()\n\t}\n}\n`;
  const files = {
    'go.mod': 'module example.invalid/calc\n\ngo 1.19\n\nrequire github.com/inconshreveable/mousetrap v1.1.0\n',
    'calc.go': code(1),
    'a_test.go': check('TestA'),
    'b_test.go': check('TestB'),
  };
  const command = 'go build -v . && go test -vet=off .';
  return withProject({ files, command, setup_command: 'go mod download all' }, async (run) => {
    // Without the probes, Go caches results.
    expect((await run({}, { readsTests: false })).stderr).toContain('mousetrap');
    const again = await run({}, { readsTests: false });
    expect(again).toMatchObject({ exitCode: 0, stderr: '' });
    expect(again.stdout).not.toContain('(cached)');

    const edited = await run({ 'calc.go': code(2) });
    expect(edited.stderr.trim()).toBe('example.invalid/calc');
    expect(edited.statuses).toEqual({ TestA: 'failed', TestB: 'failed' });
    await run({}, { command: 'for file in "$(go env GOCACHE)"/0?/*-d; do echo spoilt >"$file"; done' });
    const reverted = await run({ 'b_test.go': null });
    expect(reverted.stderr).toBe('');
    expect(reverted.statuses).toEqual({ TestA: 'passed' });
  });
});

test('Go sees a change to a header outside the package', () => {
  const files = {
    'go.mod': 'module example.invalid/calc\n\ngo 1.19\n',
    'calc.go': 'package calc\n',
    'calc.s': '#include "include/value.h"\n',
    'include/value.h': '\n',
  };
  return withProject({ files, command: 'go build -v .' }, async (run) => {
    expect(await run()).toMatchObject({ exitCode: 0 });
    expect(await run()).toMatchObject({ exitCode: 0, stderr: '' });
    expect(await run({ 'include/value.h': 'nonsense\n' })).toMatchObject({ exitCode: 1 });
  });
});

test('Cargo compiles no dependency again, and sees every change to the crate', () => {
  const library = (value) => `pub const VALUE: i32 = ${value};\n`;
  const files = {
    'Cargo.toml':
      '[package]\nname = "calc"\nversion = "1.0.0"\nedition = "2021"\n[lib]\ndoctest = false\ntest = false\n[dependencies]\nitoa = "1"\n',
    // It does not declare the file that it reads.
    'build.rs':
      'fn main() { println!("cargo:rerun-if-changed=build.rs\\ncargo:rustc-env=WORD={}", std::fs::read_to_string("word").unwrap()); }',
    word: 'one',
    'src/lib.rs': library(1),
    'src/bin/tool.rs': 'fn main() {}',
    'tests/all.rs': `#[test] fn value() { assert_eq!(calc::VALUE, 1); }
      #[test] fn word() { assert_eq!(env!("WORD"), "one"); }
      #[test] fn tool() { assert!(std::path::Path::new("target/debug/tool").exists()); }`,
  };
  const passing = { value: 'passed', word: 'passed', tool: 'passed' };
  return withProject({ files, command: 'cargo test' }, async (run) => {
    expect((await run()).output).toContain('Compiling itoa');
    const edited = await run({ 'src/lib.rs': library(2) });
    expect(edited.output).not.toContain('Compiling itoa');
    expect(edited.statuses).toEqual({ ...passing, value: 'failed' });
    await run({}, { command: 'for file in target/debug/deps/*; do echo spoilt >"$file"; done' });
    const reverted = await run({ word: 'two' });
    expect(reverted.output).not.toContain('Compiling itoa');
    expect(reverted.statuses).toEqual({ ...passing, word: 'failed' });
    expect((await run({ 'src/bin/tool.rs': null })).statuses).toEqual({ ...passing, tool: 'failed' });
  });
});

const JAVA = {
  'src/main/java/p/A.java': 'package p; class A { static final int VALUE = 1; }',
  'src/test/java/p/ATest.java': junit4Class('ATest', '@Test public void a() { Assert.assertEquals(1, A.VALUE); }'),
  'src/test/java/p/BTest.java': junit4Class('BTest', '@Test public void b() {}'),
};
const CHANGED_JAVA = {
  'src/main/java/p/A.java': 'package p; class A { static final int VALUE = 2; }',
  'src/test/java/p/BTest.java': null,
};
const QUICK_JVM = 'export JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1';

test('Maven downloads nothing again, and keeps neither classes nor what the project installed', () => {
  const files = { ...JAVA, 'pom.xml': pom(JUNIT_4) };
  const command = `${QUICK_JVM}; mvn -B test`;
  return withProject({ files, command, setup_command: 'true' }, async (run) => {
    const first = await run({}, { command: `${QUICK_JVM}; mvn -B install && ls ~/.m2/repository/t/app/1` });
    expect(first.output).toMatch(/Downloaded[^]*^app-1\.jar/m);
    const installed = 'find ~/.m2/repository -name "app-1*"; find ~/.m2/repository -name "junit*.jar" -delete';
    expect((await run({}, { command: installed })).stdout).toBe('');
    const changed = await run(CHANGED_JAVA);
    expect(changed.output).not.toContain('Downloaded');
    expect(changed.statuses).toEqual({ a: 'failed' });
  });
});

test('Gradle keeps its own caches, but answers no task from an earlier run', () => {
  const files = {
    ...JAVA,
    'gradle.properties': 'org.gradle.caching=true',
    'build.gradle': `apply plugin: 'java'
      dependencies { testImplementation files('/usr/share/java/junit4.jar', '/usr/share/java/hamcrest.jar') }`,
  };
  const command = `${QUICK_JVM}; ls ~/.gradle/caches/*/scripts; gradle --console=plain test`;
  return withProject({ files, command, setup_command: 'true' }, async (run) => {
    expect((await run()).statuses).toEqual({ a: 'passed', b: 'passed' });
    const changed = await run(CHANGED_JAVA);
    expect(changed.stderr).not.toContain('No such file');
    expect(changed.statuses).toEqual({ a: 'failed' });
    expect((await run({}, { command: 'ls -d build ~/.gradle/caches/build-cache-*' })).stdout).toBe('');
  });
});
