import { squashed, type Ecosystem } from './ecosystem.ts';
import { dependenciesIn, parseToml, tableAt, textOf } from './tables.ts';

const BUILT_IN = /^(std|core|alloc|crate|self|super|proc_macro|test)$/;

export const cargo: Ecosystem = {
  languages: ['Rust'],
  manifest: /^Cargo\.toml$/,
  read: async (text) => {
    const data = await parseToml(text);
    const scopes = [data, ...Object.values(tableAt(data, 'target'))];
    return {
      name: textOf(tableAt(data, 'lib').name ?? tableAt(data, 'package').name),
      dependencies: [
        ...scopes.flatMap((scope) => dependenciesIn(tableAt(scope, 'dependencies'), true)),
        ...scopes.flatMap((scope) =>
          ['dev-dependencies', 'build-dependencies'].flatMap((key) => dependenciesIn(tableAt(scope, key), false)),
        ),
        ...dependenciesIn(tableAt(data, 'workspace', 'dependencies'), false),
      ],
    };
  },
  locks: () => ['Cargo.lock'],
  importedBy: (line) => {
    const name = /^(?:pub )?(?:use|extern crate) (?:::)?([a-z]\w*)/.exec(line)?.[1];
    return name === undefined || BUILT_IN.test(name) ? undefined : name;
  },
  provides: (dependency, module) => squashed(dependency).includes(squashed(module)),
  tracesOf: (dependency) => [dependency.replace(/-rs$|^rust-/, '').replaceAll('-', '_'), squashed(dependency)],
};
