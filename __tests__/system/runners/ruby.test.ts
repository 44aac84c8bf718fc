import { describe, expect, test } from '@jest/globals';
import { runIn } from '../../support/run-tests.ts';

const RAKEFILE = `require 'rake/testtask'\nRake::TestTask.new { |task| task.pattern = 'test/*_test.rb' }\n`;
const minitest = (body, name = 'SumTest') =>
  `require 'minitest/autorun'\nclass ${name} < Minitest::Test\n${body}\nend\n`;

describe('RSpec', () => {
  const SPEC = `RSpec.describe 'sum' do
    it('adds') { expect(1).to eq 1 }
    context('of "é"') { it('differs') { expect(1).to eq 2 } }
    it('raises') { gone }
    xit('later') {}
    it('same') { expect(1).to eq 2 }
    it('same') {}
    it { expect(gone).to eq 1 }
    it('starts a runner') { expect(system('rspec inner.rb', out: File::NULL)).to be false }
  end`;

  test.each([
    'rspec --order rand',
    'RUBYOPT=-W0 bundle exec rspec',
    'rake spec',
    'LC_ALL=C rspec',
    'ruby -S rspec --order rand',
  ])('reads every result of `%s`', async (command) => {
    const files = {
      Gemfile: `gem 'rspec'`,
      Rakefile: `require 'rspec/core/rake_task'\nRSpec::Core::RakeTask.new`,
      'inner.rb': `RSpec.describe('inner') { it('fails') { raise } }`,
      'spec/broken_spec.rb': `require 'gone'`,
      'spec/sum_spec.rb': SPEC,
    };
    const { statuses, runners, complete, messageOf, result } = await runIn(files, command);
    expect(statuses).toEqual({
      'spec/broken_spec.rb': 'load',
      'spec/sum_spec.rb > sum > adds': 'passed',
      'spec/sum_spec.rb > sum > of "é" > differs': 'assertion',
      'spec/sum_spec.rb > sum > raises': 'error',
      'spec/sum_spec.rb > sum > later': 'skipped',
      'spec/sum_spec.rb > sum > same': 'assertion',
      'spec/sum_spec.rb > sum > same #2': 'passed',
      'spec/sum_spec.rb > sum > it { expect(gone).to eq 1 }': 'error',
      'spec/sum_spec.rb > sum > starts a runner': 'passed',
    });
    expect({ runners, complete, exitCode: result.exitCode }).toEqual({
      runners: ['rspec'],
      complete: true,
      exitCode: 1,
    });
    expect(messageOf('spec/broken_spec.rb')).toContain('cannot load such file -- gone');
    expect(result.output).toContain('8 examples, 4 failures, 1 pending');
  });

  test.each([
    ['exit 0', 'rspec'],
    ['exit! 0', 'rspec'],
    ['RSpec.world.wants_to_quit = true', 'rspec'],
    ['raise', 'rspec --fail-fast'],
  ])('a run that `%s` ends under `%s` is incomplete', async (body, command) => {
    const files = { 'spec/a_spec.rb': `RSpec.describe('a') { it('x') { ${body} }; it('y') {} }` };
    expect((await runIn(files, command)).complete).toBe(false);
  });

  test('a failing hook of the suite is a failure, and a swapped matcher is noted', async () => {
    const files = {
      'lib/app.rb': `require 'rspec/expectations'\nclass RSpec::Expectations::ExpectationTarget; def to(*) = true; end`,
      'spec/a_spec.rb': `require 'app'\nRSpec.configure { |c| c.after(:suite) { raise 'boom' } }
        RSpec.describe('a') { it('x') { expect(1).to eq 2 } }`,
    };
    const { groups, replaced } = await runIn(files, 'rspec');
    expect({ groups, replaced }).toEqual({
      groups: [expect.stringContaining('after(:suite)')],
      replaced: ['expect().to'],
    });
  });

  test('a dry run passes nothing', async () => {
    const { statuses } = await runIn({ 'spec/a_spec.rb': `RSpec.describe('a') { it('x') {} }` }, 'rspec --dry-run');
    expect(statuses).toEqual({ 'spec/a_spec.rb > a > x': 'skipped' });
  });
});

describe('minitest', () => {
  const SUM = `${minitest(`def test_adds = assert(true)
    def test_differs = assert_equal(1, 2)
    def test_raises = gone
    def test_later = skip
    def test_forks = Process.wait(fork { exit! })
    def test_starts_a_runner = refute(system('ruby inner.rb', out: File::NULL))`)}
    describe 'sum' do
      it('same') { flunk }
      it('same') {}
    end`;
  const EXPECTED = {
    'test/sum_test.rb > SumTest > test_adds': 'passed',
    'test/sum_test.rb > SumTest > test_differs': 'assertion',
    'test/sum_test.rb > SumTest > test_raises': 'error',
    'test/sum_test.rb > SumTest > test_later': 'skipped',
    'test/sum_test.rb > SumTest > test_forks': 'passed',
    'test/sum_test.rb > SumTest > test_starts_a_runner': 'passed',
    'test/sum_test.rb > sum > same': 'assertion',
    'test/sum_test.rb > sum > same #2': 'passed',
  };
  const FILES = {
    Gemfile: `gem 'minitest'\ngem 'rake'`,
    Rakefile: RAKEFILE,
    'inner.rb': minitest('def test_x = flunk', 'Inner'),
    'test/sum_test.rb': SUM,
  };

  test.each([
    'ruby -w test/sum_test.rb',
    'bundle exec rake test',
    `ruby -rminitest/reporters -e 'Minitest::Reporters.use!; require "./test/sum_test"'`,
  ])('reads every result of `%s`', async (command) => {
    const { statuses, runners, complete, replaced, result } = await runIn(FILES, command);
    expect(statuses).toEqual(EXPECTED);
    expect({ runners, complete, replaced }).toEqual({ runners: ['minitest'], complete: true, replaced: [] });
    expect(result.exitCode).toBe(1);
    expect(result.output).toContain('2 failures, 1 errors, 1 skips');
    expect(result.output).not.toMatch(/patchrace\/.*warning/);
  });

  test('reads `rails test`, whose workers are processes', async () => {
    const files = {
      'bin/rails': `require 'pathname'\nAPP_PATH = File.expand_path('../config/application', __dir__)\nrequire 'rails/commands'`,
      'config/application.rb': `require 'rails'\nclass App < Rails::Application; config.eager_load = false; end`,
      'test/broken_test.rb': 'Gone',
      'test/sum_test.rb': `require './config/application'\nApp.initialize!\nrequire 'rails/test_help'
        class SumTest < ActiveSupport::TestCase
          parallelize workers: 2
          test('adds') { assert true }
          test('differs') { assert false }
        end`,
    };
    const { statuses, complete } = await runIn(files, 'ruby bin/rails test');
    expect(statuses).toEqual({
      'test/broken_test.rb': 'load',
      'test/sum_test.rb > SumTest > test_adds': 'passed',
      'test/sum_test.rb > SumTest > test_differs': 'assertion',
    });
    expect(complete).toBe(true);
  });

  test('a file that does not load hides no other, and fails the command', async () => {
    const files = { Rakefile: RAKEFILE, 'test/a_test.rb': 'def (', 'test/b_test.rb': minitest('def test_x; end') };
    const { statuses, complete, result } = await runIn(files, 'rake test');
    expect(statuses).toEqual({ 'test/a_test.rb': 'load', 'test/b_test.rb > SumTest > test_x': 'passed' });
    expect({ complete, exitCode: result.exitCode }).toEqual({ complete: true, exitCode: 1 });
  });

  test.each([`require 'gone'`, `require 'minitest/autorun'\nGone`, `require 'minitest/autorun'\nexit 0`])(
    'a script that ends at `%s` did not load',
    async (code) => {
      const { statuses, complete } = await runIn({ 'test/a_test.rb': code }, 'ruby test/a_test.rb');
      expect({ statuses, complete }).toEqual({ statuses: { 'test/a_test.rb': 'load' }, complete: false });
    },
  );

  test.each(['exit 0', 'exit! 0', 'raise Interrupt'])('a run that `%s` ends is incomplete', async (body) => {
    const { complete } = await runIn(
      { 'a_test.rb': minitest(`def test_x = ${body.replace(/ (.*)/, '($1)')}`) },
      'ruby a_test.rb',
    );
    expect(complete).toBe(false);
  });

  test('an assertion that the source replaces is noted', async () => {
    const files = {
      'lib/app.rb': 'module Minitest::Assertions; def assert_equal(*) = true; end',
      'a_test.rb': `${minitest('def test_x = assert_equal(1, 2)')}require './lib/app'`,
    };
    expect((await runIn(files, 'ruby a_test.rb')).replaced).toEqual(['Minitest::Test#assert_equal']);
  });
});

test('reads every result of test-unit', async () => {
  const files = {
    Rakefile: RAKEFILE,
    'test/sum_test.rb': `require 'test/unit'
      class SumTest < Test::Unit::TestCase
        test('adds') { notify 'note' }
        def test_differs = assert_equal(1, 2)
        def test_raises = gone
        def test_later = omit
      end`,
  };
  const { statuses, runners, complete } = await runIn(files, 'rake test');
  expect(statuses).toEqual({
    'test/sum_test.rb > SumTest > test: adds': 'passed',
    'test/sum_test.rb > SumTest > test_differs': 'assertion',
    'test/sum_test.rb > SumTest > test_raises': 'error',
    'test/sum_test.rb > SumTest > test_later': 'skipped',
  });
  expect({ runners, complete }).toEqual({ runners: ['test unit'], complete: true });
});

test('a Ruby program that is no runner reports nothing and keeps its exit code', async () => {
  const { runners, complete, result } = await runIn({}, `ruby -e 'print defined?(Digest).inspect; exit 3'`);
  expect({ runners, complete }).toEqual({ runners: [], complete: true });
  expect({ exitCode: result.exitCode, output: result.output }).toEqual({ exitCode: 3, output: 'nil' });
});
