import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mavenSettings } from '../../src/process/home/maven-settings.ts';
import { scratchFolder, writeFiles } from '../support/scratch.ts';
import { openCase, parseEnvironment } from './support.ts';

async function openWithHome(files) {
  const HOME = scratchFolder();
  writeFiles(HOME, files);
  return { HOME, ...(await openCase({ env: { HOME } })) };
}

test("Maven's settings keep mirrors, proxies and repositories, and lose every credential", async () => {
  const { HOME, home } = await openWithHome({
    'moved/x': '',
    '.m2/settings.xml': `<settings><!-- SECRET --><localRepository>\${user.home}/moved</localRepository>
      <servers><server><id>m</id><password>SECRET</password></server></servers>
      <mirrors><mirror><id>m</id><url>https://m.test/a&amp;b</url><mirrorOf>*</mirrorOf></mirror>
        <mirror><url>https://u:SECRET@b.test</url></mirror><mirror><url>https://b.test?key=SECRET</url></mirror></mirrors>
      <proxies><proxy><host>p.test</host><username>SECRET</username><password>SECRET</password></proxy></proxies>
      <profiles><profile><id>p</id><properties><gpg.passphrase>SECRET</gpg.passphrase></properties>
        <repositories><repository><url>https://r.test</url></repository></repositories></profile></profiles></settings>`,
  });
  const kept = readFileSync(join(home, '.m2/settings.xml'), 'utf8');
  expect(kept).not.toMatch(/SECRET|localRepository/);
  for (const part of ['https://m.test/a&amp;b', 'p.test', 'https://r.test', `file://${HOME}/moved`]) {
    expect(kept).toContain(`>${part}<`);
  }
});

test('no password gets through, wherever it stands', () => {
  const tag = fc.constantFrom('settings', 'mirrors', 'mirror', 'proxies', 'proxy', 'profiles', 'profile', 'url', 'id');
  fc.assert(
    fc.property(fc.array(tag), (tags) => {
      const inner = tags.reduceRight((text, name) => `<${name}>${text}</${name}>`, '<password>SECRET</password>');
      return !mavenSettings(`<settings>${inner}</settings>`, '/cache').includes('SECRET');
    }),
    { seed: 4, numRuns: 200 },
  );
});

test("Gradle and NuGet get the user's downloads as read-only caches, and the wrapper its distribution", async () => {
  const distribution = '.gradle/wrapper/dists/gradle-8.5-bin/hash';
  const wanted = [`${distribution}/gradle-8.5/bin/gradle`, `${distribution}/gradle-8.5-bin.zip.ok`];
  const others = [`${distribution}/gradle-8.5-bin.zip.lck`, '.gradle/gradle.properties', '.nuget/NuGet/NuGet.Config'];
  const paths = [...wanted, ...others, '.gradle/caches/modules-2/x', '.nuget/packages/x'];
  const { HOME, home, run } = await openWithHome(Object.fromEntries(paths.map((path) => [path, 'x'])));
  expect(paths.filter((path) => existsSync(join(home, path)))).toEqual(wanted);
  expect(parseEnvironment((await run('env')).stdout)).toMatchObject({
    GRADLE_RO_DEP_CACHE: join(HOME, '.gradle/caches'),
    NUGET_FALLBACK_PACKAGES: join(HOME, '.nuget/packages'),
  });
});

test('the distributions that setup fetched are linked, and their locks are not', async () => {
  const { isolation, home } = await openWithHome({});
  const paths = ['.m2/wrapper/dists/maven/hash', '.gradle/wrapper/dists/g/hash/gradle-8.5'];
  const lock = '.gradle/wrapper/dists/g/hash/gradle-8.5-bin.zip.lck';
  writeFiles(home, { ...Object.fromEntries(paths.map((path) => [`${path}/bin/tool`, ''])), [lock]: '' });
  const next = await isolation.createHome({ inherit: home });
  expect([...paths, lock].filter((path) => lstatSync(join(next, path)).isSymbolicLink())).toEqual(paths);
});

test('a downloaded jar is linked, and one that setup installed can be written again', async () => {
  const { isolation, home } = await openWithHome({});
  const [downloaded, installed] = ['.m2/repository/g/a/1/a-1.jar', '.m2/repository/g/own/1/own-1.jar'];
  writeFiles(home, { [downloaded]: '', [installed]: '', '.m2/repository/g/own/maven-metadata-local.xml': '' });
  const next = await isolation.createHome({ inherit: home });
  expect([downloaded, installed].filter((path) => lstatSync(join(next, path)).isSymbolicLink())).toEqual([downloaded]);
});
