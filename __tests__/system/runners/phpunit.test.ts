import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { createTree, runIn } from '../../support/run-tests.ts';

const testClass = (name, body) =>
  `<?php\nnamespace App;\nclass ${name} extends \\PHPUnit\\Framework\\TestCase {\n${body}\n}\n`;
const settings = (attributes = '', more = '') =>
  `<phpunit ${attributes}><testsuites><testsuite name="all"><directory>tests</directory></testsuite></testsuites>${more}</phpunit>`;
const PASSES = 'function testAdds() { $this->assertTrue(true); }';
const FAILS = 'function testDiffers() { $this->assertSame(1, 2); }';

test.each(['phpunit', 'composer test', 'php vendor/bin/phpunit --testdox tests'])(
  'reads every result of `%s`',
  async (command) => {
    const files = {
      'composer.json': '{"scripts": {"test": "phpunit --order-by=random"}}',
      'phpunit.xml.dist': settings(),
      'vendor/bin/phpunit': `<?php const PHPUNIT_COMPOSER_INSTALL = 'PHPUnit/Autoload.php'; require PHPUNIT_COMPOSER_INSTALL; PHPUnit\\TextUI\\Command::main();`,
      'inner/InnerTest.php': testClass('InnerTest', FAILS),
      'tests/SumTest.php': testClass(
        'SumTest',
        `${PASSES} ${FAILS}
      function testThrows() { gone(); }
      function testLater() { $this->markTestSkipped(); }
      function testRisky() {}
      /** @runInSeparateProcess */
      function testApart() { $this->assertTrue(true); }
      function testStartsARunner() { exec('phpunit inner', $lines, $code); $this->assertSame(1, $code); }
      /** @dataProvider numbers */
      function testEach($n) { $this->assertSame(1, $n); }
      static function numbers() { return ['one' => [1], 'two' => [2]]; }
      /** @dataProvider missing */
      function testUnprovided($n) {}`,
      ),
    };
    const { statuses, runners, complete, messageOf, groups, result } = await runIn(files, command);
    const name = (title) => `tests/SumTest.php > App\\SumTest > ${title}`;
    expect(statuses).toEqual({
      [name('testAdds')]: 'passed',
      [name('testDiffers')]: 'assertion',
      [name('testThrows')]: 'error',
      [name('testLater')]: 'skipped',
      [name('testRisky')]: 'passed',
      [name('testApart')]: 'passed',
      [name('testStartsARunner')]: 'passed',
      [name('testEach with data set "one"')]: 'passed',
      [name('testEach with data set "two"')]: 'assertion',
      [name('testUnprovided')]: 'error',
    });
    expect({ runners, complete, groups }).toEqual({
      runners: ['phpunit'],
      complete: true,
      groups: [name('testUnprovided')],
    });
    expect(messageOf(name('testDiffers'))).toMatch(/^Failed asserting that 2 is identical to 1/);
    expect(result.output).toContain('Tests: 10');
  },
);

test.each([
  ['phpunit --log-junit out/junit.xml', ''],
  ['phpunit', '<logging><junit outputFile="out/junit.xml"/></logging>'],
])('`%s` still writes the report that the project asks for', async (command, logging) => {
  const directory = createTree({ 'phpunit.xml': settings('', logging), 'tests/ATest.php': testClass('ATest', PASSES) });
  const { statuses } = await runIn({}, command, { directory });
  expect(Object.values(statuses)).toEqual(['passed']);
  expect(readFileSync(join(directory, 'out/junit.xml'), 'utf8')).toMatch(/testAdds[^]*<\/testsuites>\s*$/);
});

test.each(['<?php class {', '<?php class BTest extends Gone {}', '<?php exit(0);'])(
  '`%s` does not load',
  async (code) => {
    const { statuses } = await runIn(
      { 'tests/ATest.php': testClass('ATest', PASSES), 'tests/BTest.php': code },
      'phpunit tests',
    );
    expect(statuses).toEqual({ 'tests/BTest.php': 'load' });
  },
);

test.each([
  ['an exit', 'function testExits() { exit(0); }', ''],
  ['stopOnFailure', FAILS, 'stopOnFailure="true"'],
])('a run that %s ends is incomplete', async (_what, body, attributes) => {
  const files = { 'phpunit.xml': settings(attributes), 'tests/ATest.php': testClass('ATest', `${body} ${PASSES}`) };
  const { complete, statuses } = await runIn(files, 'phpunit');
  expect(complete).toBe(false);
  expect(Object.values(statuses)).not.toContain('load');
});

test("other PHP programs report nothing, and the user's own prepended file still loads", async () => {
  const files = {
    'php.ini': 'auto_prepend_file=first.php',
    'first.php': '<?php echo "first ";',
    'a.php': '<?php echo "second ";',
  };
  const { runners, complete, result } = await runIn(files, 'php -c php.ini a.php && phpunit --version');
  expect({ runners, complete }).toEqual({ runners: [], complete: true });
  expect(result.output).toMatch(/^first second PHPUnit/);
});
