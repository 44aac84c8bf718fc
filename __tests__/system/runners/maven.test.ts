import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { openCase } from '../../process/support.ts';
import { detectIn } from '../../support/detect.ts';
import { dependency, JUNIT_4, JUNIT_5, junit4Class, plugin, pom } from '../../support/jvm.ts';
import { runIn } from '../../support/run-tests.ts';
import { scratchFolder, writeFiles } from '../../support/scratch.ts';

const USER_HOME = scratchFolder('user');
const env = { MAVEN_OPTS: `-Duser.home=${USER_HOME} -XX:TieredStopAtLevel=1` };
const PASSING = junit4Class('ATest', '@Test public void works() {}');

const member = (name, dependencies = '') => `<project><modelVersion>4.0.0</modelVersion><artifactId>${name}</artifactId>
<parent><groupId>t</groupId><artifactId>app</artifactId><version>1</version></parent><dependencies>${dependencies}</dependencies></project>`;

test('a reactor of JUnit 5 modules goes on past failing tests and a module that does not compile', async () => {
  const modules = ['a', 'b', 'c', 'd'].map((name) => `<module>${name}</module>`).join('');
  const imports = 'package p; import org.junit.jupiter.api.*; import org.junit.jupiter.params.*;';
  const files = {
    'pom.xml': pom(JUNIT_5, {
      plugins: plugin('surefire', '3.5.6'),
      rest: `<packaging>pom</packaging><modules>${modules}</modules>`,
    }),
    'a/pom.xml': member('a'),
    'a/src/main/java/p/A.java': 'package p; class A {}',
    'a/src/test/java/p/ATest.java': `${imports} class ATest {
      @Test void differs() { Assertions.assertEquals(1, 2); }
      @Test void raises() { throw new IllegalStateException("no"); }
      @Disabled @Test void later() {}
      @ParameterizedTest @org.junit.jupiter.params.provider.ValueSource(ints = {1}) void each(int n) {}
      @Nested class Inner { @Test void works() {} } }
      class HookTest { @BeforeAll static void prepare() { throw new RuntimeException(); } @Test void unreached() {} }`,
    'b/pom.xml': member('b'),
    'b/src/test/java/p/BTest.java': 'package p; class BTest { int x = missing; }',
    'c/pom.xml': member('c', dependency(['t', 'a', '1'])),
    'c/src/test/java/p/ATest.java': `${imports} class ATest { @Test void works() {} }`,
    'c/target/surefire-reports/TEST-Stale.xml': '<testsuite><testcase name="stale"/></testsuite>',
    'd/pom.xml': member('d', dependency(['t', 'b', '1'])),
  };
  const run = await runIn(files, 'mvn -q -B test', { env });
  const file = 'a/src/test/java/p/ATest.java';
  expect(run.statuses).toEqual({
    [`${file} > ATest > differs`]: 'assertion',
    [`${file} > ATest > raises`]: 'error',
    [`${file} > ATest > later`]: 'skipped',
    [`${file} > ATest > each(int)[1]`]: 'passed',
    [`${file} > ATest > Inner > works`]: 'passed',
    [`${file} > HookTest`]: 'error',
    'b > testCompile': 'load',
    'c/src/test/java/p/ATest.java > ATest > works': 'passed',
  });
  expect(run.groups).toEqual([`${file} > HookTest`]);
  expect(run.messageOf('b > testCompile')).toMatch(/ b\/src\/test\/java\/p\/BTest.java.*cannot find symbol/);
  expect(run).toMatchObject({ runners: ['maven'], complete: false, result: { exitCode: 1 } });
  expect(run.stages.map(({ ending }) => ending)).toEqual(['tests-failed']);
});

test('behind a wrapper, JUnit 4 tests are rerun and Failsafe is read', async () => {
  const executions =
    '<executions><execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution></executions>';
  const files = {
    mvnw: 'exec /usr/bin/env mvn "$@"',
    'pom.xml': pom(JUNIT_4, { plugins: plugin('surefire', '3.5.6') + plugin('failsafe', '3.5.6', executions) }),
    'src/test/java/p/ATest.java': junit4Class(
      'ATest',
      'static int n; @Test public void flaky() { Assert.assertTrue(n++ > 0); }',
    ),
    'src/test/java/p/AppIT.java': junit4Class('AppIT', '@Test public void differs() { Assert.fail("no"); }'),
  };
  const run = await runIn(files, 'sh mvnw -B verify -Dsurefire.rerunFailingTestsCount=1', { env });
  expect(run.statuses).toEqual({
    'src/test/java/p/ATest.java > ATest > flaky': 'passed',
    'src/test/java/p/AppIT.java > AppIT > differs': 'assertion',
  });
  expect(run).toMatchObject({ complete: true, result: { exitCode: 1 }, stages: [{ ending: 'tests-failed' }] });
});

test.each([
  ['a fork of an old Surefire', '', ''],
  ['a fork', plugin('surefire', '3.5.6'), ''],
  ['Maven itself', plugin('surefire', '3.5.6'), '-DforkCount=0'],
])('a test that ends %s with 0 leaves the run incomplete', async (_, plugins, option) => {
  const files = {
    'pom.xml': pom(JUNIT_4, { plugins }),
    'src/test/java/p/ATest.java': junit4Class('ATest', '@Test public void leaves() { System.exit(0); }'),
  };
  expect(await runIn(files, `mvn -B test ${option}`, { env })).toMatchObject({ runners: ['maven'], complete: false });
});

test("setup draws on the user's repository, which stays as it is, and leaves tests nothing to download", async () => {
  const files = { 'pom.xml': pom(JUNIT_4), 'src/test/java/p/ATest.java': PASSING };
  expect((await runIn(files, 'mvn -B test', { env })).complete).toBe(true);
  writeFiles(USER_HOME, {
    '.m2/settings.xml': `<settings><offline>true</offline><servers><server><id>m</id><password>SECRET</password></server></servers>
      <mirrors><mirror><id>m</id><mirrorOf>*</mirrorOf><url>file:///nowhere</url></mirror></mirrors></settings>`,
  });
  const listing = () => readdirSync(USER_HOME, { recursive: true });
  const before = listing();
  const { setup, test: command, directory } = await detectIn(files);
  const { isolation, home, run } = await openCase({ mode: 'required', env: { HOME: USER_HOME } });

  expect(await run(setup, { cwd: directory })).toMatchObject({ exitCode: 0 });
  expect(existsSync(join(directory, 'target'))).toBe(false);
  const { output } = await run(command, { cwd: directory, home: await isolation.createHome({ inherit: home }) });
  expect(output).toMatch(/Tests run: 1,[^]*BUILD SUCCESS/);
  expect(output).not.toContain('Download');
  expect((await run(`touch ${USER_HOME}/.m2/repository/new`)).exitCode).not.toBe(0);
  expect((await run(`cat ${USER_HOME}/.m2/settings.xml`)).output).not.toContain('SECRET');
  expect(readFileSync(join(home, '.m2/settings.xml'), 'utf8')).not.toContain('SECRET');
  expect(listing()).toEqual(before);
});
