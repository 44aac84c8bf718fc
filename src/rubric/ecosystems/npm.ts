import { isBuiltin } from 'node:module';
import type { Ecosystem } from './ecosystem.ts';
import { dependenciesIn, tableAt, textOf } from './tables.ts';

const IMPORT =
  /(?:^\s*(?:import|export|\})[^'"`]*\bfrom\s*|^\s*import\s*|^[^'"`]*\b(?:require|import)\(\s*)['"]((?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*)(?:\/[^'"]*)?['"]/;
/** Given by the runtime that loads the code. */
const HOST_MODULES = ['bun', 'vscode', 'electron', 'k6'];

export const npm: Ecosystem = {
  languages: ['JavaScript', 'TypeScript'],
  manifest: /^package\.json$/,
  read: (text) => {
    const data: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
    const runtime = dependenciesIn(tableAt(data, 'dependencies'), true);
    return {
      name: textOf(tableAt(data).name),
      dependencies: [
        ...runtime.map((each) => ({ ...each, isImported: !/^@types\/|^tslib$|^@babel\/runtime/.test(each.name) })),
        ...['devDependencies', 'optionalDependencies', 'peerDependencies'].flatMap((key) =>
          dependenciesIn(tableAt(data, key), false),
        ),
      ],
    };
  },
  locks: () => ['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'bun.lockb'],
  lockRepeatsRanges: true,
  importedBy: (line) => {
    const name = IMPORT.exec(line)?.[1];
    return name === undefined || isBuiltin(name) || HOST_MODULES.includes(name) ? undefined : name;
  },
  provides: (dependency, module) =>
    dependency === module || dependency === `@types/${module.replace(/^@(.*)\//, '$1__')}`,
  tracesOf: (dependency) => [`'${dependency}`, `"${dependency}`],
  namesAreExact: true,
};
