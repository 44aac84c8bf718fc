import type { Ecosystem } from './ecosystem.ts';

export const goModules: Ecosystem = {
  languages: ['Go'],
  manifest: /^go\.mod$/,
  read: (text) => {
    const required = [...text.matchAll(/^require\s*(?:\(([^)]*)\)|(.*))/gm)].flatMap(([, block, line]) =>
      (block ?? line ?? '').split('\n'),
    );
    return {
      name: /^module\s+"?([^\s"]+)/m.exec(text)?.[1],
      dependencies: required.flatMap((line) => {
        const [, name, version = ''] = /^\s*([\w.~/-]+)\s+(v\S+)/.exec(line) ?? [];
        // A module that is replaced by a folder has no checksum.
        const isReplaced = text.includes(`${name ?? ''} =>`);
        return name === undefined
          ? []
          : [{ name, version: isReplaced ? '' : version, isImported: !line.includes('// indirect') }];
      }),
    };
  },
  locks: () => ['go.sum'],
  importedBy: (line) => /^(?:import\s+|\s+)(?:[\w.]+\s+)?"([\w-]+\.[\w.-]+\/[^"\s]+)"$/.exec(line)?.[1],
  provides: (dependency, module) => `${module}/`.startsWith(`${dependency}/`),
  tracesOf: (dependency) => [`"${dependency}`],
  namesAreExact: true,
};
