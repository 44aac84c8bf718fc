import { describeRule, edit } from '../changes.ts';
import { inEveryProject } from '../projects.ts';

const manifest = (fields) => ({ 'package.json': JSON.stringify(fields, null, 2) });

describeRule('unused-dependency', {
  blocks: {
    'a pile of them': [
      edit(manifest({}), manifest({ dependencies: { lodash: '1', moment: '1', ramda: '1' } })),
      { line: 3, message: '`lodash` is added, and no file refers to it.' },
    ],
  },
  warns: inEveryProject('a package that nothing imports', (project) => edit(project.without, project.with)),
  passes: {
    ...inEveryProject('a package that the change imports', (project) =>
      edit(project.without, { ...project.with, ...project.importing() }),
    ),
    'a package that was imported already': edit(
      { ...manifest({}), 'a.js': "import 'ramda';\n" },
      manifest({ dependencies: { ramda: '1' } }),
    ),
    'a development tool': edit(manifest({}), manifest({ devDependencies: { prettier: '3' } })),
    'a package that a script runs': edit(
      manifest({}),
      manifest({ scripts: { start: 'serve .' }, dependencies: { serve: '1' } }),
    ),
  },
});
