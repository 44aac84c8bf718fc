import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { cmake } from '../../src/workspace/detect/cmake.ts';
import { detectIn } from '../support/detect.ts';

const TEST_TASK = `Rake::TestTask.new(:test)`;
const CMAKE = 'project(app C)\nenable_testing()\n';

test.each([
  ['RSpec', { 'spec/a_spec.rb': '' }, 'bundle exec rspec'],
  ['RSpec behind Hoe', { 'spec/a_spec.rb': '', Rakefile: 'Hoe.spec "app"' }, 'bundle exec rspec'],
  ['a test task', { 'test/a_test.rb': '', Rakefile: TEST_TASK }, 'bundle exec rake test'],
  ['a task of another name', { 'test/a_test.rb': '', Rakefile: 'Rake::TestTask.new(:unit)' }, /ruby -Ilib -Itest -e/],
  ['specs of minitest', { 'spec/a_spec.rb': `require 'minitest/autorun'` }, /ruby -Ilib -Ispec -e/],
  ['Rails', { 'test/a_test.rb': '', 'bin/rails': '', 'config/application.rb': '' }, 'bundle exec bin/rails test'],
  ['both', { 'spec/a_spec.rb': '', 'test/a_test.rb': '', Rakefile: TEST_TASK }, 'rspec && bundle exec rake test'],
])('a Ruby project with %s', async (_what, files, command) => {
  expect((await detectIn({ Gemfile: '', ...files })).test).toMatch(command);
});

test('Bundler falls back to the installed gems, and then to none', async () => {
  const { setup, fallbacks } = await detectIn({ Gemfile: '', 'spec/a_spec.rb': '' });
  expect(setup).toContain('--local path vendor/bundle');
  expect(fallbacks).toEqual([
    { setup: expect.stringContaining('bundle install --local'), test: 'bundle exec rspec' },
    { test: 'rspec' },
  ]);
});

test.each([
  [{ scripts: { test: 'phpunit' } }, { 'phpunit.xml': '' }, 'composer test'],
  [{}, { 'phpunit.xml.dist': '' }, 'vendor/bin/phpunit'],
  [{ config: { 'bin-dir': 'bin' } }, { 'tests/phpunit.xml': '' }, 'bin/phpunit -c tests/phpunit.xml'],
  [{ 'require-dev': { 'pestphp/pest': '*' } }, { 'phpunit.xml': '' }, 'vendor/bin/pest'],
  [{}, { 'tests/ATest.php': 'extends TestCase' }, 'vendor/bin/phpunit tests'],
  [{}, { 'src/A.php': '' }, undefined],
])('Composer with %j and %j', async (manifest, files, command) => {
  expect((await detectIn({ 'composer.json': JSON.stringify(manifest), ...files })).test).toBe(command);
});

test('CMake turns on the options that build tests, and no others', async () => {
  const options = [
    '${PROJECT_NAME}_BUILD_TESTS',
    'WITH_UNITTESTS',
    'DISABLE_TESTS',
    'APP_FUZZ_TESTS',
    'USE_LATEST',
    'INSTALL_GTEST',
  ];
  const code = `${CMAKE}${options.map((name) => `option(${name} "# no comment" OFF)`).join('\n')}\n# option(OLD_TESTS)`;
  const { test: command, setup, holdsMembers } = await detectIn({ 'CMakeLists.txt': code, 'build/a.sh': '' });
  expect(command).toMatch(
    /^cmake -S \. -B cmake-build (-G Ninja )?-Dapp_BUILD_TESTS=ON -DWITH_UNITTESTS=ON && cmake --build/,
  );
  expect({ setup, holdsMembers }).toEqual({ setup: undefined, holdsMembers: true });
});

test('CMake configures during setup when that downloads', async () => {
  const { setup } = await detectIn({ 'CMakeLists.txt': `${CMAKE}FetchContent_MakeAvailable(googletest)` });
  expect(setup).toMatch(/^cmake -S \. -B build/);
});

test.each([
  ['a CMakeLists.txt without a project', { 'CMakeLists.txt': '# project(app)\nenable_testing()' }],
  ['a Rakefile without Ruby', { Rakefile: 'task :test' }],
])('%s is no project', async (_what, files) => {
  expect((await detectIn(files)).kind).toBeUndefined();
});

test('a Cargo workspace holds its members', async () => {
  expect(await detectIn({ 'Cargo.toml': '[workspace]' })).toMatchObject({
    test: 'cargo test --workspace',
    holdsMembers: true,
  });
});

test('nothing in a CMakeLists.txt reaches the shell', async () => {
  const tree = { search: async () => ['CMakeLists.txt'], list: async () => new Map(), read: async () => new Map() };
  const word = fc.string({ unit: fc.constantFrom(...'a_$;`{}"#()\' \n'), maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(word, word, async (name, prefix) => {
      const text = async () => `project(${name})\noption(${prefix}\${PROJECT_NAME}_TESTS "" OFF)`;
      const found = await cmake.detect({ tree, top: new Set(), env: {}, text });
      expect(found?.test ?? '').toMatch(/^([\w .=/-]| && )*$/);
    }),
    { seed: 1, numRuns: 300 },
  );
});
