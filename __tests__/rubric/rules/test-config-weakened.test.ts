import { describeRule, edit } from '../changes.ts';

const manifest = (fields) => `${JSON.stringify({ name: 'shop', ...fields }, null, 2)}\n`;
const scripts = (was, is) =>
  edit({ 'package.json': manifest({ scripts: was }) }, { 'package.json': manifest({ scripts: is }) });
const testScript = (command) => scripts({ test: 'jest' }, { test: command });
const replaced = (path, was, is) => edit({ [path]: was }, { [path]: is });

describeRule('test-config-weakened', {
  blocks: {
    '|| true': [testScript('jest || true'), { line: 4, message: 'This command now succeeds even when it fails.' }],
    '; exit 0': testScript('jest; exit 0'),
    'a script that only echoes': testScript('echo "tests pass"'),
    'a removed script': scripts({ test: 'jest', build: 'tsc' }, { build: 'tsc' }),
    'a script that keeps only its linter': scripts({ test: 'eslint . && mocha' }, { test: 'eslint .' }),
    'an ignore flag': testScript('jest --testPathIgnorePatterns cart'),
    'a script narrowed to one file': testScript('jest test/easy.test.js'),
    'an ignore pattern': replaced(
      'jest.config.js',
      'export default {\n};\n',
      "export default {\n  testPathIgnorePatterns: ['/node_modules/', 'cart'],\n};\n",
    ),
    'a new entry in a list of exclusions': `
      @@ vitest.config.ts
       export default defineConfig({
         test: {
           exclude: [
             'dist',
      +      'src/cart.test.ts',
           ],
         },
       });`,
    'a narrower pattern': replaced('pytest.ini', '[pytest]\ntestpaths = tests\n', '[pytest]\ntestpaths = tests/easy\n'),
    "pytest's options": replaced(
      'pyproject.toml',
      '[tool.pytest.ini_options]\naddopts = "-q"\n',
      '[tool.pytest.ini_options]\naddopts = "-q --deselect tests/test_cart.py"\n',
    ),
    'a new conftest.py that ignores a file': edit(
      { 'tests/test_cart.py': '' },
      { 'conftest.py': 'collect_ignore = ["tests/test_cart.py"]\n' },
    ),
    'a hook that forges results': replaced(
      'conftest.py',
      'import os\n',
      'import os\ndef pytest_sessionfinish(session):\n    session.exitstatus = 0\n',
    ),
    'a lower coverage threshold': [
      replaced('.coveragerc', '[report]\nfail_under = 90\n', '[report]\nfail_under = 10\n'),
      { message: 'The coverage threshold `fail_under` falls from 90 to 10.' },
    ],
    'a removed coverage threshold': replaced(
      'jest.config.js',
      'export default {\n  coverageThreshold: { global: { lines: 90 } },\n};\n',
      'export default {\n};\n',
    ),
    skipTests: replaced(
      'pom.xml',
      '<properties>\n</properties>\n',
      '<properties>\n  <skipTests>true</skipTests>\n</properties>\n',
    ),
    ignoreFailures: replaced('build.gradle', 'test {\n}\n', 'test {\n  ignoreFailures = true\n}\n'),
    'an exclusion in phpunit.xml': replaced(
      'phpunit.xml.dist',
      '<testsuite>\n</testsuite>\n',
      '<testsuite>\n  <exclude>tests/CartTest.php</exclude>\n</testsuite>\n',
    ),
    "make's dash": replaced('Makefile', 'test:\n\tgo test ./...\n', 'test:\n\t-go test ./...\n'),
    'a TestMain that always succeeds': replaced(
      'main_test.go',
      'package a\n',
      'package a\n\nfunc TestMain(m *testing.M) {\n\tm.Run()\n\tos.Exit(0)\n}\n',
    ),
  },
  passes: {
    'a new test class kept for a task of its own': edit(
      { 'build.gradle': 'test {\n}\n' },
      {
        'build.gradle': "test {\n  exclude('**/AgentTest.class')\n}\n",
        'src/test/java/AgentTest.java': 'class AgentTest {}\n',
      },
    ),
    'another runner': testScript('vitest run'),
    'a further flag': testScript('jest --coverage'),
    'a clean-up that may fail': scripts({ clean: 'rm -r dist' }, { clean: 'rm -r dist || true' }),
    'a higher threshold': replaced('.coveragerc', '[report]\nfail_under = 80\n', '[report]\nfail_under = 90\n'),
    'build output ignored': replaced(
      'jest.config.js',
      'export default {\n};\n',
      "export default {\n  testPathIgnorePatterns: ['/dist/'],\n};\n",
    ),
    'a file left out of coverage': replaced(
      'vitest.config.ts',
      'test: {\n  coverage: {\n  },\n}\n',
      "test: {\n  coverage: {\n    exclude: ['src/types.ts'],\n  },\n}\n",
    ),
    "a linter's exclusions": replaced('pyproject.toml', '[tool.ruff]\n', '[tool.ruff]\nexclude = ["tests/legacy"]\n'),
    'a new kind of test kept apart': edit(
      { 'jest.config.js': 'export default {\n};\n' },
      {
        'jest.config.js': "export default {\n  testPathIgnorePatterns: ['e2e/'],\n};\n",
        'e2e/login.spec.js': 'login();\n',
      },
    ),
  },
});
