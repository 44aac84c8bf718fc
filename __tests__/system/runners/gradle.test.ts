import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { junit4Class } from '../../support/jvm.ts';
import { createTree, runIn } from '../../support/run-tests.ts';
import { scratchFolder } from '../../support/scratch.ts';

const env = { HOME: scratchFolder('home'), JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1' };
const BUILD = `allprojects {
  apply plugin: 'java'
  dependencies { testImplementation files('/usr/share/java/junit4.jar', '/usr/share/java/hamcrest.jar') }
}`;

test('each project is read, whatever becomes of the others', async () => {
  const files = {
    'settings.gradle': "include 'a', 'b', 'c'",
    'build.gradle': BUILD,
    'a/src/test/java/p/ATest.java': junit4Class(
      'ATest',
      `@Test public void works() {} @Ignore @Test public void later() {}
      @Test public void differs() { Assert.assertEquals("a", "b"); } @Test public void raises() { throw new IllegalStateException(); }`,
    ),
    'a/src/test/java/p/HookTest.java': junit4Class(
      'HookTest',
      '@BeforeClass public static void prepare() { throw new RuntimeException(); } @Test public void unreached() {}',
    ),
    'b/src/test/java/p/BTest.java': junit4Class('BTest', 'int x = missing;'),
    'c/src/test/java/p/CTest.java': junit4Class('CTest', '@Test public void leaves() { System.exit(0); }'),
  };
  const run = await runIn(files, 'gradle test', { env });
  expect(run.statuses).toEqual({
    'a/src/test/java/p/ATest.java > ATest > works': 'passed',
    'a/src/test/java/p/ATest.java > ATest > later': 'skipped',
    'a/src/test/java/p/ATest.java > ATest > differs': 'assertion',
    'a/src/test/java/p/ATest.java > ATest > raises': 'error',
    'a/src/test/java/p/HookTest.java > HookTest': 'error',
    ':b:compileTestJava': 'load',
    ':c:test': 'load',
  });
  expect(run.messageOf(':b:compileTestJava')).toMatch(/^b\/src\/test\/java\/p\/BTest.java.*cannot find symbol/);
  expect(run).toMatchObject({ runners: ['gradle'], complete: false });
});

test('behind a wrapper, an up-to-date task runs again, another task fails its stage, and no daemon stays', async () => {
  const directory = createTree({
    gradlew: 'exec /usr/bin/env gradle "$@"',
    'gradle.properties': 'org.gradle.daemon=true\norg.gradle.caching=true',
    'build.gradle': `${BUILD}\ntask lint { doLast { throw new GradleException('untidy') } }`,
    'src/test/java/p/ATest.java': junit4Class('ATest', '@Test public void works() {}'),
  });
  const statuses = { 'src/test/java/p/ATest.java > ATest > works': 'passed' };
  expect(await runIn({}, 'sh gradlew test', { env, directory })).toMatchObject({ statuses, complete: true });
  const again = await runIn({}, 'sh gradlew lint test', { env, directory });
  expect(again).toMatchObject({ statuses, complete: true, stages: [{ ending: 'failed' }] });
  const status = execFileSync('gradle', ['--status', '-g', `${env.HOME}/.gradle`], { encoding: 'utf8', stdio: 'pipe' });
  expect(status).not.toMatch(/IDLE|BUSY/);
});
