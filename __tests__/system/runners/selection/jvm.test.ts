import { describe, expect, test } from '@jest/globals';
import { JUNIT_4, junit4Class, plugin, pom } from '../../../support/jvm.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { markingProject, NOTHING } from '../../../support/selection.ts';

const pathOf = (name) => `src/test/java/p/${name}.java`;
const marking = (name) =>
  junit4Class(
    name,
    `@Test public void works() throws Exception {
      try (java.io.Writer file = new java.io.FileWriter(System.getenv("MARKS"), true)) { file.write("${name}\\n"); }
    }`,
  );
const NAMES = ['ATest', 'ATestTest', 'ExcludedTest'];
const SOURCES = Object.fromEntries(NAMES.map((name) => [pathOf(name), marking(name)]));
const EXCLUDES = '<configuration><excludes><exclude>**/Excluded*</exclude></excludes></configuration>';

describe.each([
  ['mvn test', { 'pom.xml': pom(JUNIT_4, { plugins: plugin('surefire', '3.5.6', EXCLUDES) }) }],
  [
    'gradle test',
    {
      'build.gradle': `apply plugin: 'java'
        dependencies { testImplementation files('/usr/share/java/junit4.jar', '/usr/share/java/hamcrest.jar') }
        test { exclude '**/Excluded*' }`,
    },
  ],
])('%s', (command, settings) => {
  const env = { MAVEN_OPTS: `-Duser.home=${scratchFolder('user')}`, JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1' };
  const { select } = markingProject({ ...SOURCES, ...settings }, { otherFiles: Object.keys(SOURCES), env });

  test("runs the wanted classes within the project's own", async () => {
    const tests = Object.fromEntries(['ATest', 'ExcludedTest', 'GoneTest'].map((name) => [pathOf(name), []]));
    const { statuses, marks } = await select(command, tests);
    expect({ statuses: Object.values(statuses), marks }).toEqual({ statuses: ['passed'], marks: ['ATest'] });
  });

  test('passes with nothing selected', async () => {
    expect(await select(command, { 'a.py': [] })).toEqual(NOTHING);
  });
});
