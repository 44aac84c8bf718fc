import { distinctiveParts, resembles, type Ecosystem } from './ecosystem.ts';
import { textOf, xmlElements } from './tables.ts';

/** These extend namespaces that are already in use, or act at build time. */
const NOT_IMPORTED = /^(System|Microsoft)\.|analyzer|runner|adapter|coverlet|\.sinks\.|polyfill|polysharp/i;

export const nuget: Ecosystem = {
  languages: ['C#'],
  manifest: /\.csproj$|^(Directory\.(Build|Packages)\.props|packages\.config)$/,
  read: async (text, fileName) => {
    const elements = await xmlElements(text, [
      'PackageReference',
      'PackageVersion',
      'ProjectReference',
      'Reference',
      'package',
    ]);
    return {
      name: fileName.replace(/\.csproj$/, ''),
      dependencies: elements.flatMap((element) => {
        const name = textOf(element.Include ?? element.id);
        if (name === undefined) return [];
        const isPackage = fileName.endsWith('.csproj') && !name.endsWith('proj') && element.PrivateAssets === undefined;
        return [
          {
            name,
            version: textOf(element.Version ?? element.version) ?? '',
            isImported: isPackage && !NOT_IMPORTED.test(name),
          },
        ];
      }),
    };
  },
  locks: (fileName) => (fileName.endsWith('.csproj') ? ['packages.lock.json'] : []),
  importedBy: (line) => {
    const name = /^(?:global )?using (?:static )?([A-Z]\w*)[\w.]*;/.exec(line)?.[1];
    return name === undefined || /^(System|Microsoft|Windows|Unity\w*)$/.test(name) ? undefined : name;
  },
  provides: resembles,
  tracesOf: (dependency) => distinctiveParts(dependency).slice(0, 1),
};
