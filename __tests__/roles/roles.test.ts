import { expect, test } from '@jest/globals';
import { treeReader } from '../../src/git/tree-reader.ts';
import { readRoles } from '../../src/roles/roles.ts';
import { createRepository } from '../support/repository.ts';
import { cleanEnv } from '../support/scratch.ts';

const IT = "test('works', () => {});\n";

function treesOf({ directory }, ...commits) {
  return commits.map((commit) => treeReader({ directory, env: cleanEnv() }, commit));
}

/** Each file is its role and its content. */
test.each([
  [
    'JavaScript',
    {
      'package.json': ['other', '{ "exports": { "./e2e": "./e2e/index.js" }, "files": ["lib", "tables"] }'],
      'e2e/index.js': ['source', 'exports.run = 1;'],
      'lib/index.js': ['source', "require('./ab.test'); require('./test/mode'); if (env === 'test') load('helpers');"],
      'lib/ab.test.js': ['source', 'exports.variant = 1;'],
      'lib/test/mode.js': ['source', "require('./deeper');"],
      'lib/test/deeper.js': ['source', ''],
      'lib/fixtures/seed.json': ['source', '{}'],
      'lib/seed.js': ['source', "require('./fixtures/seed.json');"],
      'tables/rates.json': ['source', '{}'],
      'test/a.js': [
        'test',
        `require('../lib'); require('../mocks/clock'); read('answers/a.json'); read('config/app.json'); read('tables/rates.json');\nfs.readdirSync(join(__dirname, '..', 'pictures'));\n${IT}`,
      ],
      'test/helpers.js': ['test', 'exports.make = 1;'],
      'test/valid.js': ['test', `read('countries.json');\n${IT}`],
      'support/same.js': [
        'test',
        "const assert = require('node:assert');\nmodule.exports = (a, b) => assert.equal(a, b);",
      ],
      'rows/sums.js': ['test', 'module.exports = [[1, 2, 3]];'],
      'rows/five': ['test-data', '10'],
      'core/check.js': ['source', "const assert = require('node:assert');\nexports.check = (a) => assert(a);"],
      'test/b.js': [
        'test',
        `require('../lib'); require('../support/same'); require('../rows/sums'); read('rows/five');\n${IT}`,
      ],
      'test/core.js': ['test', `require('../core/check');\n${IT}`],
      'mocks/clock.js': ['test', 'exports.now = 1;'],
      'answers/a.json': ['test-data', '{}'],
      'pictures/big/one.png': ['test-data', ''],
      'config/app.json': ['other', '{}'],
      'countries.json': ['other', '{}'],
      'benchmark/run.js': ['source', "require('../test/helpers');"],
      'src/__mocks__/fs.js': ['test', ''],
      'biome.json': ['harness', '{}'],
    },
  ],
  [
    'TypeScript',
    {
      'src/index.ts': ['source', "export * from '@/specs/openapi.js';"],
      'src/specs/openapi.ts': ['source', 'export const version = 3;'],
      'src/specs/openapi.spec.ts': ['test', IT],
      'src/test/render.tsx': ['test', "import { render } from '@testing-library/react';"],
      'src/snapshot.ts': ['source', 'export const take = () => 1;'],
      'src/snapshot.test.ts': ['test', `import './snapshot'; import './index';\n${IT}`],
      'src/mock.ts': ['source', 'export const mock = () => 1;'],
      'src/all.test.ts': ['test', `import './mock';\n${IT}`],
      'src/spec/alone.ts': ['source', 'export const alone = 1;'],
    },
  ],
  [
    'Python',
    {
      'shop/__init__.py': ['source', 'from shop import test_mode\n'],
      'shop/test_mode.py': ['source', 'ON = False\n'],
      'shop/testing.py': ['source', 'class Client: pass\n'],
      'shop/test/__init__.py': ['source', 'from .client import Client\n'],
      'shop/test/client.py': ['source', 'class Client: pass\n'],
      'shop/util.py': ['source', 'import helpers\n'],
      'tests/helpers.py': ['test', 'def make(): pass\n'],
      'tests/test_shop.py': [
        'test',
        'import shop.testing\nCASES = Path(__file__).parent.parent / "golden" / "one.html"\ndef test_it(): pass\n',
      ],
      'golden/one.html': ['test-data', ''],
      'tests/conftest.py': ['harness', ''],
      '.ruff.toml': ['harness', ''],
    },
  ],
  [
    'Go',
    {
      'main.go': ['source', 'import (\n\t"example.invalid/app/internal/spec"\n)\n//go:embed words/all.txt\n'],
      'internal/spec/spec.go': ['source', 'package spec'],
      'internal/spec/spec_test.go': ['test', 'package spec'],
      'testutil/run.go': ['test', 'package testutil'],
      'main_test.go': [
        'test',
        'import "example.invalid/app/testutil"\nvar cases = load("_cases/one.txt", "words/all.txt")\n',
      ],
      '_cases/one.txt': ['test-data', ''],
      'words/all.txt': ['source', ''],
      '.golangci.yml': ['harness', ''],
    },
  ],
  [
    'Rust',
    {
      'src/lib.rs': [
        'source',
        'pub mod spec;\n#[cfg(test)]\nmod checks;\nconst A: &str = include_str!("a.txt");\n#[test]\nfn b() { include_str!("b.txt"); }\n',
      ],
      'src/spec/mod.rs': ['source', 'mod version;\n'],
      'src/spec/version.rs': ['source', '#[test]\nfn it() {}\n'],
      'src/checks.rs': ['test', 'mod more;\n'],
      'src/checks/more.rs': ['test', ''],
      'src/a.txt': ['source', ''],
      'src/b.txt': ['test-data', ''],
      'tests/whole.rs': ['test', ''],
      '.config/nextest.toml': ['harness', ''],
    },
  ],
  [
    'Java, Ruby, PHP, C and .NET',
    {
      'src/main/java/app/spec/OrderSpec.java': ['source', ''],
      'src/test/resources/order.json': ['test-data', ''],
      'lib/shop.rb': ['source', "require_relative 'shop/gem_spec'\n"],
      'lib/shop/gem_spec.rb': ['source', ''],
      'spec/shop_spec.rb': ['test', "describe 'shop' do\nend\n"],
      'src/Lab.php': ['source', '<?php new BloodTest();'],
      'src/BloodTest.php': ['source', '<?php class BloodTest {}'],
      'tests/LabTest.php': ['test', '<?php class LabTest extends TestCase {}'],
      '.rspec': ['harness', ''],
      '.mvn/maven.config': ['harness', ''],
      'phpunit.xml.dist': ['harness', ''],
      'CTestCustom.cmake': ['harness', ''],
      'ci.runsettings': ['harness', ''],
    },
  ],
])('roles in %s', async (_, files) => {
  const pick = (index) => Object.fromEntries(Object.entries(files).map(([path, entry]) => [path, entry[index]]));
  const roles = await readRoles(Object.keys(files), { trees: treesOf(createRepository(pick(1)), 'HEAD') });
  expect(Object.fromEntries(Object.keys(files).map((path) => [path, roles.of(path)]))).toEqual(pick(0));
});

test('a change cannot recast a file by importing it, or by giving it a test', async () => {
  const repository = createRepository({ 'index.js': "require('./spec/a');", 'spec/a.js': '', 'test/helper.js': '' });
  repository.commit({
    'index.js': "require('./test/helper'); require('./spec/new');",
    'spec/a.js': IT,
    'spec/new.js': '',
  });
  const paths = ['spec/a.js', 'test/helper.js', 'spec/new.js'];
  const roles = await readRoles(paths, { trees: treesOf(repository, repository.base, 'HEAD') });
  expect(paths.map(roles.of)).toEqual(['source', 'test', 'source']);
});

test('what a runner collects is a test, unless the tests sit inside source', async () => {
  const files = {
    'checks/one.js': IT,
    'GUIDE.rst': '>>> 1\n1\n',
    'calc.py': 'def f():\n    """>>> 1"""\n',
    'out.txt': '',
  };
  const evidence = {
    collected: new Set(['checks/one.js', 'GUIDE.rst', 'calc.py']),
    commands: ['python3 calc.py | diff - out.txt'],
  };
  const roles = await readRoles(Object.keys(files), { ...evidence, trees: treesOf(createRepository(files), 'HEAD') });
  expect(Object.keys(files).map(roles.of)).toEqual(['test', 'test', 'source', 'test-data']);
});
