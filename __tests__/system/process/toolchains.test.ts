import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { execaSync } from 'execa';
import { openCase } from '../../process/support.ts';
import { scratchFolder, writeFiles } from '../../support/scratch.ts';

function writeZip(path, files) {
  const script = `import json, os, sys, zipfile
os.makedirs(os.path.dirname(sys.argv[1]), exist_ok=True)
with zipfile.ZipFile(sys.argv[1], 'w') as archive:
    for name, text in json.load(sys.stdin).items(): archive.writestr(name, text)`;
  execaSync('python3', ['-c', script, path], { input: JSON.stringify(files) });
}

function tarOf(files) {
  const folder = scratchFolder();
  writeFiles(folder, files);
  return execaSync('tar', ['-czf', '-', ...Object.keys(files)], {
    cwd: folder,
    encoding: 'buffer',
    stripFinalNewline: false,
  }).stdout;
}

/** Serves the routes on loopback while `use` runs. */
async function withRegistry(routesAt, use) {
  const server = createServer((request, response) => {
    const body = routesAt(origin)[request.url];
    response.writeHead(body ? 200 : 404, { connection: 'close' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return use(origin).finally(() => server.close());
}

/** Runs `setup` in one home. The returned `later` runs a command in a new home that inherits from it. */
async function setUp({ mode, userFiles, project, setup }) {
  const HOME = scratchFolder('home');
  writeFiles(HOME, userFiles);
  const { isolation, run, cwd, home } = await openCase({ mode, env: { HOME } });
  writeFiles(cwd, project);
  expect(await run(setup)).toMatchObject({ exitCode: 0 });
  return { home, later: async (command) => run(command, { home: await isolation.createHome({ inherit: home }) }) };
}

const passing = (text) => ({ exitCode: 0, output: expect.stringContaining(text) });

describe.each(['required', 'off'])('with the sandbox %s', (mode) => {
  test("npm installs from the user's mirror, and tests", async () => {
    const tarball = tarOf({
      'package/package.json': '{"name":"dep","version":"1.0.0"}',
      'package/index.js': 'console.log("from dep")',
    });
    const routes = (origin) => ({
      '/dep': JSON.stringify({
        name: 'dep',
        versions: { '1.0.0': { name: 'dep', version: '1.0.0', dist: { tarball: `${origin}/dep.tgz` } } },
      }),
      '/dep.tgz': tarball,
    });
    const { later } = await withRegistry(routes, (origin) =>
      setUp({
        mode,
        userFiles: { '.npmrc': `registry=${origin}/\n` },
        project: {
          'package.json': JSON.stringify({ dependencies: { dep: '1.0.0' }, scripts: { test: 'node -r dep -e 0' } }),
        },
        setup: 'npm install',
      }),
    );
    expect(await later('npm test')).toMatchObject(passing('from dep'));
  });

  test('pytest imports what setup installed with pip', async () => {
    const wheels = scratchFolder();
    writeZip(join(wheels, 'patchrace_dep-1.0-py3-none-any.whl'), {
      'patchrace_dep/__init__.py': 'ANSWER = 42\n',
      'patchrace_dep-1.0.dist-info/METADATA': 'Metadata-Version: 2.1\nName: patchrace_dep\nVersion: 1.0\n',
      'patchrace_dep-1.0.dist-info/WHEEL': 'Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n',
      'patchrace_dep-1.0.dist-info/RECORD': '',
    });
    const { later } = await setUp({
      mode,
      userFiles: {
        '.config/pip/pip.conf': `[global]\nno-index = true\nbreak-system-packages = true\nfind-links = ${wheels}\n`,
      },
      project: { 'test_dep.py': 'import patchrace_dep\ndef test_answer(): assert patchrace_dep.ANSWER == 42\n' },
      // In the sandbox pip finds its own installation read-only, and turns to the user's folder by itself.
      setup: mode === 'off' ? 'pip install --user patchrace_dep' : 'pip install patchrace_dep',
    });
    expect(await later('pytest -q')).toMatchObject(passing('1 passed'));
  });

  test('go tests with the modules that setup fetched, and can add another', async () => {
    const proxy = scratchFolder();
    for (const name of ['dep', 'extra']) {
      const [module, manifest] = [`example.test/${name}`, `module example.test/${name}\n`];
      writeFiles(join(proxy, module, '@v'), {
        'v1.0.0.mod': manifest,
        'v1.0.0.info': '{"Version":"v1.0.0"}',
        list: 'v1.0.0\n',
      });
      writeZip(join(proxy, module, '@v/v1.0.0.zip'), {
        [`${module}@v1.0.0/go.mod`]: manifest,
        [`${module}@v1.0.0/lib.go`]: `package ${name}\nconst Answer = 42\n`,
      });
    }
    const { later } = await setUp({
      mode,
      // Go makes its modules read-only, which would keep an ordinary user from cleaning up after this test.
      userFiles: { '.config/go/env': `GOPROXY=file://${proxy}\nGOSUMDB=off\nGOFLAGS=-modcacherw\n` },
      project: {
        'go.mod': 'module app\ngo 1.19\nrequire example.test/dep v1.0.0\n',
        'app_test.go':
          'package app\nimport ("testing"; "example.test/dep")\nfunc TestAnswer(t *testing.T) { if dep.Answer != 42 { t.Fail() } }\n',
      },
      setup: 'go mod tidy && go vet ./...',
    });
    expect(await later('GOPROXY=off go test -v ./...')).toMatchObject(passing('--- PASS: TestAnswer'));
    expect(await later('go get example.test/extra@v1.0.0')).toMatchObject(passing('added example.test/extra'));
  });

  test('cargo tests with the crates that setup fetched', async () => {
    const manifest = (name) => `[package]\nname = "${name}"\nversion = "1.0.0"\nedition = "2021"\n`;
    const crate = tarOf({
      'dep-1.0.0/Cargo.toml': manifest('dep'),
      'dep-1.0.0/src/lib.rs': 'pub const ANSWER: u8 = 42;',
    });
    const cksum = createHash('sha256').update(crate).digest('hex');
    const routes = (origin) => ({
      '/config.json': JSON.stringify({ dl: `${origin}/crates` }),
      '/3/d/dep': JSON.stringify({ name: 'dep', vers: '1.0.0', deps: [], features: {}, cksum }),
      '/crates/dep/1.0.0/download': crate,
    });
    const { later } = await withRegistry(routes, (origin) =>
      setUp({
        mode,
        userFiles: {
          '.cargo/config.toml': `source.crates-io.replace-with = "m"\nsource.m.registry = "sparse+${origin}/"\n`,
        },
        project: {
          'Cargo.toml': `${manifest('app')}[dependencies]\ndep = "1"\n`,
          'src/lib.rs': '#[test] fn answer() { assert_eq!(dep::ANSWER, 42) }',
        },
        setup: 'cargo fetch',
      }),
    );
    expect(await later('cargo test --offline --lib')).toMatchObject(passing('test answer ... ok'));
  });
});

test('in the sandbox a run cannot change what later runs inherit', async () => {
  const file = '.cargo/registry/src/index/dep-1.0.0/lib.rs';
  const setup = `mkdir -p $(dirname ~/${file}) && echo clean >~/${file}`;
  const { home, later } = await setUp({ mode: 'required', userFiles: {}, project: {}, setup });
  expect((await later(`echo poisoned >~/${file}; touch ${home}/new; cat ~/${file}`)).stdout).toBe('clean\n');
  expect([readFileSync(join(home, file), 'utf8'), existsSync(join(home, 'new'))]).toEqual(['clean\n', false]);
});
