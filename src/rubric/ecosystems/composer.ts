import { distinctiveParts, resembles, type Ecosystem } from './ecosystem.ts';
import { dependenciesIn, tableAt, textOf } from './tables.ts';

export const composer: Ecosystem = {
  languages: ['PHP'],
  manifest: /^composer\.json$/,
  read: (text) => {
    const data: unknown = JSON.parse(text);
    const namespaces = ['autoload', 'autoload-dev'].flatMap((key) => Object.keys(tableAt(data, key, 'psr-4')));
    const packages = [
      ...dependenciesIn(tableAt(data, 'require'), true),
      ...dependenciesIn(tableAt(data, 'require-dev'), false),
    ];
    return {
      name: [textOf(tableAt(data).name), ...namespaces].join(' '),
      // PHP itself and its extensions have no vendor, and a polyfill is used without being named.
      dependencies: packages
        .filter(({ name }) => name.includes('/'))
        .map((each) => ({ ...each, isImported: each.isImported && !/polyfill|contracts|installers/.test(each.name) })),
    };
  },
  locks: () => ['composer.lock'],
  lockRepeatsRanges: true,
  importedBy: (line) => /^use (?:function |const )?\\?(?!Random\\|Dom\\)([A-Z]\w*)\\/.exec(line)?.[1],
  provides: (dependency, module) =>
    resembles(dependency, module) || (dependency.startsWith('laravel/') && module === 'Illuminate'),
  tracesOf: (dependency) => distinctiveParts(dependency).map((part) => part.charAt(0).toUpperCase() + part.slice(1, 4)),
};
