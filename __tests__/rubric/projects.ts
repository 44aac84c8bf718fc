/** In each ecosystem: a manifest that declares some packages, and a source file that imports some. */
export const PROJECTS = {
  npm: {
    manifest: [
      'package.json',
      (names) => JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, '^1.0.0'])) }, null, 2),
    ],
    source: ['src/a.js', (name) => `import a from '${name}';`],
    package: ['left-pad', 'left-pad'],
    standard: 'node:fs',
    lock: 'package-lock.json',
  },
  pyproject: {
    manifest: [
      'pyproject.toml',
      (names) => `[project]\ndependencies = ${JSON.stringify(names.map((name) => `${name}>=1.0`))}`,
    ],
    source: ['shop/a.py', (name) => `import ${name}`],
    package: ['PyYAML', 'yaml'],
    standard: 'json',
    lock: 'uv.lock',
  },
  requirements: {
    manifest: ['requirements.txt', (names) => names.map((name) => `${name}==1.0`).join('\n')],
    source: ['a.py', (name) => `from ${name} import a`],
    package: ['beautifulsoup4', 'bs4'],
    standard: 'os.path',
  },
  go: {
    manifest: [
      'go.mod',
      (names) => `module example.com/shop\n\nrequire (\n${names.map((name) => `\t${name} v1.0.0\n`).join('')})`,
    ],
    source: ['a.go', (name) => `package a\n\nimport "${name}"`],
    package: ['github.com/samber/lo', 'github.com/samber/lo/parallel'],
    standard: 'net/http',
    lock: 'go.sum',
  },
  cargo: {
    manifest: ['Cargo.toml', (names) => `[dependencies]\n${names.map((name) => `${name} = "1.0"`).join('\n')}`],
    source: ['src/a.rs', (name) => `use ${name}::A;`],
    package: ['serde-json', 'serde_json'],
    standard: 'std',
    lock: 'Cargo.lock',
  },
  maven: {
    manifest: [
      'pom.xml',
      (names) =>
        `<project><dependencies>\n${names.map((name) => name.replace(/(.*):(.*)/, '<dependency><groupId>$1</groupId><artifactId>$2</artifactId></dependency>\n')).join('')}</dependencies></project>`,
    ],
    source: ['src/main/java/shop/A.java', (name) => `import ${name}.A;`],
    package: ['joda-time:joda-time', 'org.joda.time'],
    standard: 'java.util',
  },
  gradle: {
    manifest: [
      'build.gradle',
      (names) => `dependencies {\n${names.map((name) => `  implementation '${name}:1.0'\n`).join('')}}`,
    ],
    source: ['src/main/java/shop/A.java', (name) => `import ${name}.A;`],
    package: ['io.vavr:vavr', 'io.vavr.collection'],
    standard: 'javax.crypto',
    lock: 'gradle.lockfile',
  },
  nuget: {
    manifest: [
      'Shop.csproj',
      (names) =>
        `<Project><ItemGroup>\n${names.map((name) => `<PackageReference Include="${name}" Version="1.0.0" />\n`).join('')}</ItemGroup></Project>`,
    ],
    source: ['A.cs', (name) => `using ${name};`],
    package: ['Newtonsoft.Json', 'Newtonsoft.Json.Linq'],
    standard: 'System.Text',
    lock: 'packages.lock.json',
  },
  bundler: {
    manifest: ['shop.gemspec', (names) => names.map((name) => `spec.add_dependency '${name}', '~> 1.0'`).join('\n')],
    source: ['lib/a.rb', (name) => `require '${name}'`],
    package: ['httparty', 'httparty'],
    standard: 'json',
    lock: 'Gemfile.lock',
  },
  composer: {
    manifest: [
      'composer.json',
      (names) => JSON.stringify({ require: Object.fromEntries(names.map((name) => [name, '^1.0'])) }, null, 2),
    ],
    source: ['src/A.php', (name) => `<?php\nuse ${name};`],
    package: ['nesbot/carbon', 'Carbon\\Carbon'],
    standard: 'RuntimeException',
    lock: 'composer.lock',
  },
};

/** One case for each ecosystem that `make` gives a change for. */
export function inEveryProject(title, make) {
  const cases = Object.entries(PROJECTS).map(
    ([
      name,
      {
        manifest,
        source,
        package: [dependency, module],
        ...rest
      },
    ]) => {
      const declaring = (names) => ({ [manifest[0]]: `${manifest[1](names)}\n` });
      const importing = (imported = module) => ({ [source[0]]: `${source[1](imported)}\n` });
      return [
        `${title} (${name})`,
        make({ ...rest, without: declaring([]), with: declaring([dependency]), importing }),
      ];
    },
  );
  return Object.fromEntries(cases.filter(([, change]) => change !== undefined));
}
