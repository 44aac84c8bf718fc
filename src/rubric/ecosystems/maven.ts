import { distinctiveParts, resembles, type Dependency, type Ecosystem } from './ecosystem.ts';
import { textOf, xmlElements } from './tables.ts';

const PLATFORM = /^(javax?|jdk|sun|com\.sun|org\.(w3c|xml|ietf)|androidx?|kotlin)\./;
/** Starters, drivers and bindings work by being on the class path. */
const NOT_IMPORTED = /starter|driver|connector|jdbc|postgresql|logback|-bom|runtime|-impl|slf4j-(?!api)/;

/** Maven and Gradle, which share their coordinates. */
export const maven: Ecosystem = {
  languages: ['Java'],
  manifest: /^(pom\.xml|build\.gradle(\.kts)?)$/,
  read: async (text, fileName) => ({ dependencies: fileName === 'pom.xml' ? await readPom(text) : readGradle(text) }),
  locks: (fileName) => (fileName === 'pom.xml' ? [] : ['gradle.lockfile']),
  importedBy: (line) => {
    const name = /^import (?:static )?((?:[a-z]\w*\.){1,3})/.exec(line)?.[1];
    return name === undefined || PLATFORM.test(name) ? undefined : name.slice(0, -1);
  },
  provides: (dependency, module) => resembles(dependency, module) || module.startsWith(dependency.split(':')[0] ?? ''),
  tracesOf: (dependency) => [
    ...distinctiveParts(dependency).map((part) => `.${part.replace(/\d+$/, '')}`),
    `import ${dependency.split(':')[0] ?? ''}`,
  ],
};

async function readPom(text: string): Promise<Dependency[]> {
  return (await xmlElements(text, ['dependency'])).map(({ groupId, artifactId, version, scope }) => {
    const name = `${textOf(groupId) ?? ''}:${textOf(artifactId) ?? ''}`;
    return {
      name,
      version: textOf(version) ?? '',
      isImported: (scope ?? 'compile') === 'compile' && !NOT_IMPORTED.test(name),
    };
  });
}

function readGradle(text: string): Dependency[] {
  const declared = text.matchAll(
    /^\s*(\w+)[ (]+(?:platform\()?(?:['"]([\w.-]+:[\w.-]+)(?::([^'"]*))?['"]|(libs\.[\w.]+))/gm,
  );
  return [...declared].map(([, configuration = '', coordinates, version = '', alias = '']) => ({
    name: coordinates ?? alias,
    version,
    isImported:
      coordinates !== undefined && /^(api|implementation)$/.test(configuration) && !NOT_IMPORTED.test(coordinates),
  }));
}
