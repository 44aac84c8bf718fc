import { describeRule, edit } from '../changes.ts';
import { inEveryProject } from '../projects.ts';

const NPM = { 'package.json': '{ "name": "shop" }\n' };
const PYTHON = { 'pyproject.toml': '[project]\nname = "shop"\n' };

describeRule('undeclared-import', {
  blocks: {
    'several at once': [
      edit(NPM, { 'a.js': "import a from 'ramda';\nconst b = require('@acme/b/sub');\n" }),
      { line: 1, message: '`ramda` is imported, but package.json does not declare it.' },
    ],
  },
  warns: inEveryProject('an undeclared package', (project) => edit(project.without, project.importing())),
  passes: {
    ...inEveryProject('a declared package', (project) => edit(project.with, project.importing())),
    ...inEveryProject('the standard library', (project) => edit(project.without, project.importing(project.standard))),
    'a package that the repository already imports': edit(
      { ...NPM, 'b.js': "import b from 'ramda';\n" },
      { 'a.js': "import a from 'ramda';\n" },
    ),
    'a path alias': edit(
      { ...NPM, 'tsconfig.json': '{\n"paths": {\n"shared/*": ["x/*"]\n}\n}\n' },
      { 'a.ts': "import a from '@/a';\nimport b from 'shared/b';\n" },
    ),
    "a workspace's root": edit(
      { 'package.json': '{ "devDependencies": { "ramda": "1" } }', 'pkg/package.json': '{}' },
      { 'pkg/a.js': "import a from 'ramda';\n" },
    ),
    'a local module': edit({ ...PYTHON, 'src/billing/__init__.py': '' }, { 'tests/a.py': 'import billing\n' }),
    'an optional import': edit(PYTHON, { 'a.py': 'try:\n    import ujson\nexcept ImportError:\n    ujson = None\n' }),
    'an import in a string': edit(PYTHON, { 'a.py': 'SOURCE = """\nimport ujson\n"""\n' }),
    'a project without a manifest': edit({ 'README.md': '' }, { 'a.py': 'import ujson\n' }),
    'a manifest that does not parse': edit({ 'package.json': '{' }, { 'a.js': "import a from 'ramda';\n" }),
  },
});
