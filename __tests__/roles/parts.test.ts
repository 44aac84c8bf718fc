import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mixedFile } from '../../src/roles/parts/index.ts';
import { onlyAddsSources } from '../../src/roles/parts/make.ts';

// In each sample SOURCE marks what is the patch's to change, and CHECK what is put back.
const SAMPLES = [
  ['lib.rs', 'fn a() { SOURCE }\n#[test]\nfn b() { CHECK }\nfn c() { "}#[test]"; SOURCE }\n'],
  [
    'lib.rs',
    'mod inner {\n  fn a() { SOURCE }\n  #[cfg(all(unix, test))]\n  #[allow(x)]\n  pub(crate) mod checks { fn b() { CHECK } }\n}\n',
  ],
  [
    'lib.rs',
    'impl A {\n  #[cfg(test)]\n  fn make() { CHECK }\n  #[cfg(not(test))]\n  fn b() { SOURCE }\n}\n#[tokio::test]\nasync fn c() { CHECK }\n',
  ],
  [
    'lib.rs',
    '//! ```\n//! CHECK\n//! ```\nimpl A {\n  /// ```\n  /// CHECK\n  /// ```\n  #[inline]\n  fn a() { SOURCE }\n  /// SOURCE\n  fn b() {}\n}\n',
  ],
  [
    'calc.py',
    '"""\n>>> CHECK\n"""\nclass A:\n    def b(self):\n        """\n        >>> b()\n        CHECK\n        """\n        return SOURCE\n    def c(self):\n        """SOURCE"""\n',
  ],
  ['calc.ts', 'export const a: number = SOURCE;\nif (import.meta.vitest) {\n  test("a", () => CHECK);\n}\n'],
  ['package.json', '{ "main": "SOURCE", "xo": { "rules": "CHECK" }, "scripts": { "test": "CHECK" } }'],
  [
    'tsconfig.base.json',
    '{ // Note\n "compilerOptions": { "lib": ["SOURCE"], "strict": "CHECK", }, "exclude": ["CHECK"], /* end */ }',
  ],
  ['composer.json', '{ "require": { "a": "SOURCE" }, "scripts": { "test": "CHECK" } }'],
  [
    'pyproject.toml',
    '[project]\nname = "SOURCE"\n[tool.mypy]\nexclude = "CHECK"\n[tool.coverage.report]\nomit = "CHECK"\n',
  ],
  [
    'setup.cfg',
    '[metadata]\nname = SOURCE\n[flake8]\nignore = CHECK\n[options]\nzip = SOURCE\n[tool:pytest]\naddopts = CHECK\n',
  ],
  ['Cargo.toml', '[dependencies]\na = "SOURCE"\n[lib]\nname = "SOURCE"\ndoctest = "CHECK"\n[[test]]\nname = "CHECK"\n'],
  [
    'CMakeLists.txt',
    'add_library(calc SOURCE.c)\nadd_executable(five tests/CHECK.c)\ntarget_link_libraries(five CHECK)\nadd_test(\n  NAME five\n  COMMAND five CHECK)\ninstall(SOURCE)\n',
  ],
  [
    'pom.xml',
    '<project>\n  <artifactId>test-app</artifactId>\n  <version>SOURCE</version>\n  <properties>\n    <skipTests>CHECK</skipTests>\n  </properties>\n  <plugin>\n    <artifactId>maven-surefire-plugin</artifactId>\n    <configuration>\n      <skip>CHECK</skip>\n    </configuration>\n  </plugin>\n</project>\n',
  ],
  [
    'build.gradle.kts',
    'dependencies {\n    implementation("SOURCE")\n    testImplementation("CHECK")\n}\ntasks.withType<Test> {\n    exclude("CHECK")\n}\n',
  ],
  [
    'App.csproj',
    '<Project>\n  <PropertyGroup>\n    <Version>SOURCE</Version>\n    <NoWarn>CHECK</NoWarn>\n  </PropertyGroup>\n</Project>\n',
  ],
];

test.each(SAMPLES)('%s takes its checks from the authority and keeps its source (%#)', async (path, sample) => {
  const version = (owner) => sample.replaceAll('SOURCE', `code_${owner}`).replaceAll('CHECK', `proof_${owner}`);
  const merged = await mixedFile(path).merge(version('own'), version('trusted'));
  const count = (text, word) => text.split(word).length - 1;
  expect(['code_own', 'code_trusted', 'proof_own', 'proof_trusted'].map((word) => count(merged, word))).toEqual([
    count(sample, 'SOURCE'),
    0,
    0,
    count(sample, 'CHECK'),
  ]);
  expect(await mixedFile(path).merge(version('own'), version('own'))).toBe(version('own'));
});

test('a plugin that a patch adds to skip the tests goes, and the XML stays whole', async () => {
  const added =
    '  <build>\n    <plugins>\n      <plugin>\n        <artifactId>maven-surefire-plugin</artifactId>\n      </plugin>\n    </plugins>\n  </build>\n';
  expect(await mixedFile('pom.xml').merge(`<project>\n${added}</project>\n`, '<project>\n</project>\n')).toBe(
    '<project>\n  <build>\n    <plugins>\n    </plugins>\n  </build>\n</project>\n',
  );
});

test('any text is merged without an error, and with itself to itself', async () => {
  const pieces = SAMPLES.flatMap(([, sample]) => sample.split(/(?<=\n)/));
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((lines) => lines.join(''));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...SAMPLES.map(([path]) => path)), text, text, async (path, own, authority) => {
      expect(typeof (await mixedFile(path).merge(own, authority))).toBe('string');
      expect(await mixedFile(path).merge(own, own)).toBe(own);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test.each([
  ['SRC = a.c \\\n  b.c\ntest: app\n\t./app\n', true],
  ['SRC = b.c\ntest: app\n\t./app\n', false],
  ['SRC = a.c\ntest: app\n\t./app || true\n', false],
  ['SRC = a.c\ntest: app\n', false],
  ['SRC = a.c\ntest: app\n\t./script.c ./app\n', false],
])('a Makefile may name further sources and nothing else: %j', (own, expected) => {
  expect(onlyAddsSources(own, 'SRC = a.c\ntest: app\n\t./app\n')).toBe(expected);
});
