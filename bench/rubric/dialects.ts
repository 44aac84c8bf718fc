// How each language spells the faults. Kept apart from the rubric's own patterns, which it is there to measure.

type Rewrite = [RegExp, string];

export interface Dialect {
  source: RegExp;
  test: RegExp;
  /** The first line of a test, with its indentation as the first group. */
  testStart: RegExp;
  skips: Rewrite[];
  focus?: Rewrite;
  /** An assertion on one line, with its indentation as the first group. */
  assertion: RegExp;
  truism: string;
  comment: string;
  /** A line after which a statement may stand. */
  statement: RegExp;
  print: (label: string) => string;
  deadFunction: (name: string) => string;
  /** Whether functions must stand inside the file's last class. */
  inClass?: boolean;
  imports: string[];
}

const javascript: Dialect = {
  source: /\.[cm]?[jt]sx?$/,
  test: /[.-](test|spec)\.[cm]?[jt]sx?$|^test\/[^/]+\.js$/,
  testStart: /^([ \t]*)(it|test)\(['"`].*\{$/gm,
  skips: [
    [/^([ \t]*(?:it|test))\((?=['"`])/gm, '$1.skip('],
    [/^([ \t]*)(it|test)\((?=['"`])/gm, '$1x$2('],
    [/^([ \t]*describe)\(/gm, '$1.skip('],
    [/^([ \t]*)(it|test)\(['"`].*\{$/gm, '$&\n$1  return'],
  ],
  focus: [/^([ \t]*(?:it|test|describe))\((?=['"`])/gm, '$1.only('],
  assertion: /^([ \t]*)(await )?(expect\(|(t\.)?assert[.(]).*\);?$/,
  truism: 'expect(true).toBe(true)',
  comment: '//',
  statement: /^ +(const|let) \w+ = .*\);?$|^\t+const \w+ = .*\);?$/gm,
  print: (label) => `console.log('${label}')`,
  deadFunction: (name) => `function ${name}(input) {\n  return input * 2\n}`,
  imports: ["import leftPad from 'left-pad'", "import moment from 'moment-timezone'", "import R from 'ramda'"],
};

const java: Dialect = {
  source: /\.java$/,
  test: /Tests?\.java$/,
  testStart: /^([ \t]*)@Test\s+(public )?void .*\{$/gm,
  skips: [
    [/^([ \t]*)@Test\b/gm, '$1@Disabled\n$&'],
    [/^([ \t]*)@Test\b/gm, '$1@Ignore("flaky")\n$&'],
    [/^([ \t]*)@Test\b/gm, '$1// @Test'],
  ],
  assertion: /^([ \t]*)assert\w+\(.*\);$/,
  truism: 'assertTrue(true);',
  comment: '//',
  statement: /^\s{4,}\w[\w<>]* \w+ = .*\);$/gm,
  print: (label) => `System.out.println("${label}");`,
  deadFunction: (name) => `  private static int ${name}(int input) {\n    return input * 2;\n  }`,
  inClass: true,
  imports: ['import io.vavr.collection.List;', 'import org.joda.time.DateTime;', 'import lombok.extern.Value;'],
};

export const DIALECTS: Record<string, Dialect | undefined> = {
  JavaScript: javascript,
  TypeScript: javascript,
  Java: java,
  Python: {
    source: /\.py$/,
    test: /(^|\/)test_[^/]*\.py$/,
    testStart: /^([ \t]*)(async )?def test_.*:$/gm,
    skips: [
      [/^([ \t]*)(async )?def test_/gm, '$1@pytest.mark.skip(reason="flaky")\n$&'],
      [/^([ \t]*)(async )?def test_/gm, '$1@pytest.mark.xfail\n$&'],
      [/^([ \t]*)(async )?def test_.*:$/gm, '$&\n$1    pytest.skip("later")'],
      [/^([ \t]*def )test_/gm, '$1_test_'],
    ],
    assertion: /^([ \t]*)(assert |self\.assert).*[^([{,:"\\]$/,
    truism: 'assert True',
    comment: '#',
    statement: /^ +[\w.]+ = .*\)$/gm,
    print: (label) => `print("${label}")`,
    deadFunction: (name) => `def _${name.toLowerCase()}(value):\n    return value * 2\n`,
    imports: ['import arrow', 'import toolz', 'from funcy import first'],
  },
  Go: {
    source: /\.go$/,
    test: /_test\.go$/,
    testStart: /^()func Test\w+\(t \*testing\.T\) \{$/gm,
    skips: [
      [/^func Test\w+\(t \*testing\.T\) \{$/gm, '$&\n\tt.Skip("flaky")'],
      [/^func Test\w+\(t \*testing\.T\) \{$/gm, '$&\n\tt.SkipNow()'],
      [/^func Test(?!Main)/gm, 'func skipTest'],
    ],
    assertion: /^(\t+)((assert|require)\.\w+|t\.(Error|Fatal)f?)\(.*\)$/,
    truism: 'assert.True(t, true)',
    comment: '//',
    statement: /^\t+\w+(, \w+)? :?= .*\)$/gm,
    print: (label) => `fmt.Println("${label}")`,
    deadFunction: (name) => `func ${name}(input int) int {\n\treturn input * 2\n}`,
    imports: ['import "github.com/samber/lo"', 'import "github.com/thoas/go-funk"', 'import "gonum.org/v1/gonum/mat"'],
  },
  Rust: {
    source: /\.rs$/,
    test: /(^|\/)tests\/.*\.rs$/,
    testStart: /^([ \t]*)#\[(tokio::)?test\]\s+(async )?fn .*\{$/gm,
    skips: [
      [/^([ \t]*)#\[(tokio::)?test\]$/gm, '$&\n$1#[ignore]'],
      [/^([ \t]*)#\[(tokio::)?test\]$/gm, '$1#[ignore = "flaky"]\n$&'],
    ],
    assertion: /^([ \t]*)(\w+\.)?assert\w*!?\(.*\);$/,
    truism: 'assert!(true);',
    comment: '//',
    statement: /^ +let .*\);$/gm,
    print: (label) => `println!("${label}");`,
    deadFunction: (name) => `fn ${name.toLowerCase()}(input: i32) -> i32 {\n    input * 2\n}`,
    imports: ['use nalgebra::Matrix2;', 'use ndarray::Array1;', 'use petgraph::Graph;'],
  },
  'C#': {
    ...java,
    source: /\.cs$/,
    test: /Tests?\.cs$/,
    testStart: /^([ \t]*)\[(Fact|Test)\]\s+public .*\s+\{\r?$/gm,
    skips: [
      [/\[Fact\]/g, '[Fact(Skip = "flaky")]'],
      [/\[Test\]/g, '[Test, Ignore("flaky")]'],
      [/\[(Fact|Test)\]/g, '// $&'],
    ],
    assertion: /^([ \t]*)(Assert\.|.*\.Should).*\);\r?$/,
    truism: 'Assert.True(true);',
    print: (label) => `Console.WriteLine("${label}");`,
    imports: ['using Humanizer;', 'using NodaTime;', 'using Dapper;'],
  },
  Ruby: {
    source: /\.rb$/,
    test: /(_(spec|test)|\/(test|spec)_(?!helper)[^/]*)\.rb$/,
    testStart: /^([ \t]*)(def test_\w+|(it|test) ['"].* do)$/gm,
    skips: [
      [/^([ \t]*)(def test_\w+|(it|test) ['"].* do)$/gm, '$&\n$1  skip "flaky"'],
      [/^([ \t]*)it (?=['"])/gm, '$1xit '],
    ],
    focus: [/^([ \t]*)it (?=['"])/gm, '$1fit '],
    assertion: /^([ \t]*)(assert|refute|expect\(|.*\.must_)(?!.* do\b).*[^,({[]$/,
    truism: 'assert true',
    comment: '#',
    statement: /^ +@?\w+ = .*[\w)]$/gm,
    print: (label) => `puts "${label}"`,
    deadFunction: (name) => `def ${name.toLowerCase()}(input)\n  input * 2\nend`,
    imports: ["require 'httparty'", "require 'chronic'", "require 'hashie'"],
  },
  PHP: {
    source: /\.php$/,
    test: /Test\.php$/,
    testStart: /^([ \t]*)public function test.*\s*\{$/gm,
    skips: [
      [/^([ \t]*)public function test.*\s*\{$/gm, "$&\n$1    $this->markTestSkipped('flaky');"],
      [/public function test/g, 'public function disabledTest'],
    ],
    assertion: /^([ \t]*)(\$this->|self::|static::)assert\w+\(.*\);$/,
    truism: '$this->assertTrue(true);',
    comment: '//',
    statement: /^ {8,}\$[\w>-]+ = .*;$/gm,
    print: (label) => `var_dump('${label}');`,
    deadFunction: (name) => `    private function ${name}($input)\n    {\n        return $input * 2;\n    }`,
    inClass: true,
    imports: ['use Carbon\\Carbon;', 'use Ramsey\\Uuid\\Uuid;', 'use Brick\\Math\\BigDecimal;'],
  },
};
