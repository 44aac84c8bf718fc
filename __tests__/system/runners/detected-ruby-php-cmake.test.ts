import { expect, test } from '@jest/globals';
import { detectIn } from '../../support/detect.ts';
import { runIn } from '../../support/run-tests.ts';

/** Runs the first of the detected commands that `isWanted` accepts. */
async function runDetected(files, isWanted = Boolean) {
  const { directory, fallbacks = [], ...first } = await detectIn(files);
  const { setup = 'true', test: command } = [first, ...fallbacks].find(isWanted);
  return runIn({}, `${setup} && ${command}`, { directory });
}

const MINITEST = {
  Gemfile: `gem 'minitest'\ngem 'rake'\ngemspec`,
  'app.gemspec': `Gem::Specification.new('app', '1.0') { |s| s.summary = 'x'; s.authors = ['x'] }`,
  'lib/app.rb': '',
  'test/test_helper.rb': `require 'minitest/autorun'\nrequire 'app'`,
  'test/a_test.rb': `require 'test_helper'\nclass ATest < Minitest::Test; def test_x; end; end`,
  'test/fixtures/b_test.rb': 'raise',
};

test.each([
  ['the gems that are installed', ({ setup }) => setup?.endsWith('install --local')],
  ['no Bundler', ({ setup }) => setup === undefined],
])('minitest runs with %s', async (_what, isWanted) => {
  const { statuses, result } = await runDetected(MINITEST, isWanted);
  expect({ statuses, exitCode: result.exitCode }).toEqual({
    statuses: { 'test/a_test.rb > ATest > test_x': 'passed' },
    exitCode: 0,
  });
});

test('Bundler installs into the tree', async () => {
  const { setup, directory } = await detectIn({ ...MINITEST, Gemfile: 'gemspec' });
  const { result } = await runIn({}, `${setup} && bundle exec ruby -e 'print Bundler.bundle_path'`, { directory });
  expect(result.stdout).toContain(`${directory}/vendor/bundle/`);
});

test.each([
  [
    'Composer installs',
    () => true,
    { 'phpunit.xml': '<phpunit bootstrap="vendor/autoload.php"/>' },
    { scripts: { test: 'phpunit tests' } },
  ],
  ['only the autoloader is written', ({ setup }) => setup.includes('dump-autoload'), {}, {}],
  [
    'a bootstrap file needs the autoloader',
    ({ setup }) => setup.includes('dump-autoload'),
    {
      'phpunit.xml':
        '<phpunit bootstrap="tests/first.php"><testsuite name="all"><directory>tests</directory></testsuite></phpunit>',
      'tests/first.php': '<?php new Sum;',
    },
    {},
  ],
])('PHPUnit runs when %s', async (_what, isWanted, files, more) => {
  const manifest = { repositories: [{ 'packagist.org': false }], autoload: { classmap: ['src'] }, ...more };
  const { statuses } = await runDetected(
    {
      ...files,
      'composer.json': JSON.stringify(manifest),
      'src/Sum.php': '<?php class Sum {}',
      'tests/SumTest.php': `<?php class SumTest extends PHPUnit\\Framework\\TestCase { function testX() { $this->assertIsObject(new Sum); } }`,
    },
    isWanted,
  );
  expect(statuses).toEqual({ 'tests/SumTest.php > SumTest > testX': 'passed' });
});

test('CMake builds the tests that are off by default, and one that does not compile hides no other', async () => {
  const { statuses } = await runDetected({
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)\nproject(app C)\noption(APP_BUILD_TESTS "" OFF)
      if(APP_BUILD_TESTS)\nenable_testing()
      foreach(name a b)\nadd_executable(\${name} \${name}.c)\nadd_test(NAME \${name} COMMAND \${name})\nendforeach()\nendif()`,
    'a.c': 'int main(void) { return gone; }',
    'b.c': 'int main(void) { return 0; }',
  });
  expect(statuses).toEqual({ a: 'load', b: 'passed' });
});
