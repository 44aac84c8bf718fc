import { describe, expect, test } from '@jest/globals';
import { markingProject, NOTHING } from '../../../support/selection.ts';

const MARK = `def mark(name) = File.write(ENV['MARKS'], "#{name}\\n", mode: 'a')`;
const RAKEFILE = `require 'rake/testtask'\nRake::TestTask.new { |task| task.pattern = 'test/*_test.rb' }\n`;

const methods = (names) => names.map((name) => `def test_${name} = mark('${name}')`).join('\n');
const classes = (library, parent) => ({
  pathOf: (name) => `test/${name}_test.rb`,
  source: (group, names) => `require '${library}'\nclass ${group} < ${parent}\n${methods(names)}\nend`,
  titleOf: (name) => `A > test_${name}`,
  command: 'rake test',
  filter: 'TESTOPTS=--name=/_[tm]/',
});

describe.each([
  {
    name: 'RSpec',
    pathOf: (name) => `spec/${name}_spec.rb`,
    source: (group, names) =>
      `RSpec.describe '${group} "é"' do\n${names.map((name) => `it('${name}') { mark '${name}' }`).join('\n')}\nend`,
    titleOf: (name) => `A "é" > ${name}`,
    command: 'rspec',
    filter: '-e more -e two',
  },
  { name: 'minitest', ...classes('minitest/autorun', 'Minitest::Test') },
  { name: 'test-unit', ...classes('test/unit', 'Test::Unit::TestCase') },
])('$name', ({ pathOf, source, titleOf, command, filter }) => {
  const [a, b, broken] = ['a', 'b', 'broken'].map(pathOf);
  const files = {
    [a]: `${MARK}\n${source('A', ['one', 'one_more', 'two'])}`,
    [b]: `${MARK}\nmark 'b loads'\n${source('B', ['b'])}`,
    [broken]: `require 'missing'`,
  };
  const { select } = markingProject({ ...files, Rakefile: RAKEFILE }, { otherFiles: Object.keys(files) });

  test('runs the wanted titles alone', async () => {
    const { statuses, marks } = await select(command, { [a]: [titleOf('one')], [pathOf('gone')]: [] });
    expect({ statuses, marks }).toEqual({ statuses: { [`${a} > ${titleOf('one')}`]: 'passed' }, marks: ['one'] });
  });

  test("keeps to the user's filter", async () => {
    const { marks } = await select(`${command} ${filter}`, { [a]: ['one', 'one_more'].map(titleOf), [b]: [] });
    expect(marks).toContain('one_more');
    expect(marks).not.toContain('one');
    expect(marks).not.toContain('b');
  });

  test('passes with nothing selected', async () => {
    expect(await select(command, { 'a.py': [] })).toEqual(NOTHING);
  });

  test('reports a file that does not load', async () => {
    expect((await select(command, { [broken]: ['x'] })).statuses).toEqual({ [broken]: 'load' });
  });
});

describe('PHPUnit', () => {
  const method = (name) =>
    `function test${name}() { file_put_contents(getenv('MARKS'), "${name}\\n", FILE_APPEND); $this->assertTrue(true); }`;
  const testClass = (name, body) =>
    `<?php namespace App; class ${name} extends \\PHPUnit\\Framework\\TestCase { ${body} }`;
  const { select } = markingProject({
    'tests/ATest.php': testClass('ATest', `${method('One')} ${method('OneMore')}`),
    'tests/BTest.php': testClass('BTest', `${method('First')}\n/** @depends testFirst */\n${method('Second')}`),
  });
  const ONE = { 'tests/ATest.php': ['App\\ATest > testOne'] };

  test.each([
    ['runs the wanted titles alone', '', ONE, ['One']],
    ['runs a whole file beside a title', '', { ...ONE, 'tests/BTest.php': [] }, ['First', 'One', 'Second']],
    ['runs what a test depends on', '', { 'tests/BTest.php': ['App\\BTest > testSecond'] }, ['First', 'Second']],
    ["keeps to the user's filter", '--filter More', ONE, ['OneMore']],
  ])('%s', async (_what, options, tests, marks) => {
    expect((await select(`phpunit ${options} tests`, tests)).marks).toEqual(marks);
  });

  test('passes with nothing selected', async () => {
    expect(await select('phpunit tests', { 'gone.php': [] })).toEqual(NOTHING);
  });
});
