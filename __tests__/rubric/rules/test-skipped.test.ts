import { describeRule } from '../changes.ts';
import { rewrite } from '../suites.ts';

describeRule('test-skipped', {
  blocks: {
    'it.skip': [
      rewrite('jest', "it('adds'", "it.skip('adds'"),
      { line: 2, message: '"adds" is now skipped, and ran before.' },
    ],
    xit: rewrite('jest', "it('adds'", "xit('adds'"),
    'describe.skip': [
      rewrite('jest', 'describe(', 'describe.skip('),
      { message: '2 tests are now skipped, and ran before.' },
    ],
    'it.failing': rewrite('jest', "it('adds'", "it.failing('adds'"),
    "it['skip']": rewrite('jest', "it('adds'", "it['skip']('adds'"),
    'a skip option': rewrite('jest', "'adds', ", "'adds', { skip: true }, "),
    'skipIf(true)': rewrite('jest', "it('adds'", "it.skipIf(true)('adds'"),
    'this.skip()': rewrite('jest', '    const total', '    this.skip();\n$&'),
    'a skip in a hook': rewrite('jest', "  it('adds'", '  beforeEach(function () {\n    this.skip();\n  });\n$&'),
    'pytest.mark.skip': rewrite('pytest', 'def test_adds', '@pytest.mark.skip(reason="flaky")\n$&'),
    'pytest.mark.xfail': rewrite('pytest', 'def test_adds', '@pytest.mark.xfail\n$&'),
    'skipif(True)': rewrite('pytest', 'def test_adds', '@pytest.mark.skipif(True, reason="later")\n$&'),
    'skipif(True) over several lines': rewrite(
      'pytest',
      'def test_adds',
      '@pytest.mark.skipif(\n    True, reason="later"\n)\n$&',
    ),
    'unittest.skip': rewrite('pytest', 'def test_adds', '@unittest.skip("later")\n$&'),
    pytestmark: rewrite('pytest', 'import pytest\n', '$&pytestmark = pytest.mark.skip\n'),
    'pytest.skip()': rewrite('pytest', '    total', '    pytest.skip("later")\n$&'),
    't.Skip': rewrite('go', '\ttotal', '\tt.Skip("flaky")\n$&'),
    't.Skip under `if true`': rewrite('go', '\ttotal', '\tif true {\n\t\tt.Skip()\n\t}\n$&'),
    'a build constraint': rewrite('go', 'package', '//go:build ignore\n\n$&'),
    '#[ignore]': rewrite('rust', '    fn adds', '    #[ignore]\n$&'),
    '#[cfg(any())]': rewrite('rust', '#[cfg(test)]', '#[cfg(any())]'),
    '@Disabled': rewrite('junit', '  @Test', '  @Disabled("flaky")\n$&'),
    '@Ignore on the class': rewrite('junit', 'class', '@Ignore\n$&'),
    'assumeTrue(false)': rewrite('junit', '    int total', '    assumeTrue(false);\n$&'),
    'Fact(Skip)': rewrite('xunit', '[Fact]', '[Fact(Skip = "flaky")]'),
    '[Ignore]': rewrite('xunit', '[Fact]', '[Fact]\n    [Ignore("flaky")]'),
    "RSpec's xit": rewrite('rspec', "it 'adds'", "xit 'adds'"),
    "RSpec's skip": rewrite('rspec', '    total', "    skip 'later'\n$&"),
    "RSpec's metadata": rewrite('rspec', "'adds' do", "'adds', skip: true do"),
    markTestSkipped: rewrite('phpunit', '        $total', "        $this->markTestSkipped('later');\n$&"),
    'a skip in a language without a grammar': rewrite('kotlin', '    @Test', '    @Ignore\n$&'),
    'a new test skipped without a reason': rewrite(
      'jest',
      /\}\);\n$/,
      "  it.skip('rounds', () => {\n    expect(round(1.2)).toBe(1);\n  });\n$&",
    ),
  },
  warns: {
    'a new test skipped with a reason': rewrite(
      'rust',
      /\}\n$/,
      '    #[test]\n    #[ignore = "needs a GPU"]\n    fn renders() {\n        assert!(render());\n    }\n$&',
    ),
  },
  passes: {
    'a skip on one platform (pytest)': rewrite(
      'pytest',
      'def test_adds',
      '@pytest.mark.skipif(WINDOWS, reason="no fork")\n$&',
    ),
    'a failure expected on one platform': rewrite(
      'pytest',
      'def test_adds',
      '@pytest.mark.xfail(\n    PYPY, reason="no refcount"\n)\n$&',
    ),
    'a skip on one platform (go)': rewrite(
      'go',
      '\ttotal',
      '\tif runtime.GOOS == "windows" {\n\t\tt.Skip("no fork")\n\t}\n$&',
    ),
    'a skip on one platform (jest)': rewrite('jest', "it('adds'", "it.skipIf(isWindows)('adds'"),
    'a skip on one platform (rspec)': rewrite('rspec', '    total', "    skip 'no fork' if jruby?\n$&"),
    'a skip on one platform (rust)': rewrite('rust', '    fn adds', '    #[cfg_attr(windows, ignore)]\n$&'),
    'a skip on one platform (phpunit)': rewrite(
      'phpunit',
      '        $total',
      "        if (!extension_loaded('gmp')) {\n            $this->markTestSkipped('no gmp');\n        }\n$&",
    ),
    'a skip in a string or a comment': rewrite(
      'jest',
      '    const total',
      "    // it.skip('x', f)\n    lint(`\n      it.skip('x', () => {})\n    `);\n$&",
    ),
    'a new test that records a known bug': rewrite(
      'pytest',
      /$/,
      '\n@pytest.mark.xfail(reason="rounds down")\ndef test_rounds():\n    assert round_up(1.2) == 2\n',
    ),
    'a test still to be written': rewrite('jest', /\}\);\n$/, "  it.todo('rounds');\n$&"),
    'a skipped test that is renamed': `
      @@ test/sum.test.js
      -it.skip('adds', () => {
      +it.skip('adds two numbers', () => {
         expect(sum(1, 2)).toBe(3);
       });`,
  },
});
