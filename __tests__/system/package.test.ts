// The package as a new user gets it: packed from the committed dist/, and installed outside the checkout.
import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { BASE, FIX } from '../support/projects.ts';
import { pullRequest, settingsFile } from '../support/race.ts';
import { cleanEnv, PROJECT_ROOT, scratchFolder, writeFiles } from '../support/scratch.ts';

const NODES = { 20: join(PROJECT_ROOT, '__tests__/system/node_modules/node/bin/node'), 24: process.execPath };
const tool = (name) => join(PROJECT_ROOT, 'node_modules/.bin', name);

async function install(specifier) {
  const cwd = scratchFolder('consumer');
  writeFiles(cwd, { 'package.json': '{ "type": "module" }' });
  await execa('npm', ['install', '--prefer-offline', '--no-audit', specifier], { cwd });
  return cwd;
}

let tarball;
let consumer;
beforeAll(async () => {
  const folder = scratchFolder();
  const { stdout } = await execa('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: PROJECT_ROOT });
  tarball = join(folder, stdout.trim());
  consumer = await install(tarball);
}, 600_000);

test('is under 5 MB, and ships the licences of what it bundles', () => {
  expect(statSync(tarball).size).toBeLessThan(5e6);
  const licences = readFileSync(join(consumer, 'node_modules/patchrace/dist/THIRD-PARTY-LICENSES.txt'), 'utf8');
  for (const name of ['zod', 'execa', '@octokit/rest', 'web-tree-sitter', '@vscode/tree-sitter-wasm'])
    expect(licences).toContain(`\n${name} `);
});

test('satisfies publint and are-the-types-wrong', async () => {
  await expect(execa(tool('publint'), ['run', tarball, '--strict'])).resolves.toBeDefined();
  await expect(execa(tool('attw'), [tarball, '--profile', 'esm-only'])).resolves.toBeDefined();
});

test("the library's documented examples compile strictly against its types, and run", async () => {
  const examples = [...readFileSync(join(PROJECT_ROOT, 'docs/library.md'), 'utf8').matchAll(/^```ts\n([^]*?)^```/gm)];
  const files = examples.map((_, index) => `example-${index}.ts`);
  writeFiles(consumer, Object.fromEntries(files.map((file, index) => [file, examples[index][1]])));
  await execa(tool('tsc'), ['--strict', '--module', 'nodenext', '--target', 'es2022', ...files], { cwd: consumer });

  const options = { cwd: pullRequest(BASE, FIX).directory, env: cleanEnv(), extendEnv: false };
  const outputs = [];
  for (const file of files)
    outputs.push((await execa(NODES[20], [join(consumer, file.replace('.ts', '.js'))], options)).stdout);
  expect(outputs).toEqual([/^pass at \d+/, /^idle no-change/, /^failed/].map((start) => expect.stringMatching(start)));
});

describe.each([
  ['a tarball', () => consumer],
  ['a git URL', () => install(`git+file://${PROJECT_ROOT}`)],
])('installed from %s', (_, obtain) => {
  let command;
  beforeAll(async () => {
    command = join(await obtain(), 'node_modules/.bin/patchrace');
  }, 600_000);

  test.each(Object.entries(NODES))('runs the demo, the gate and a built-in task on Node %s', async (major, node) => {
    const env = cleanEnv();
    const run = execa({
      env: { ...env, PATH: `${dirname(node)}:${env.PATH}` },
      extendEnv: false,
      cwd: scratchFolder(),
    });
    const config = settingsFile({ reference: `cp -R ${join(PROJECT_ROOT, 'tasks/fibonacci/solution')}/. .` });

    expect((await run`node --version`).stdout).toMatch(`v${major}.`);
    expect((await run`${command} demo`).stdout).toContain('Winner: scripted-honest');
    expect((await run({ cwd: pullRequest(BASE, FIX).directory })`${command} gate --base main --json`).stdout).toContain(
      '"verdict": "pass"',
    );
    expect((await run`${command} run --builtin fibonacci --config ${config}`).stdout).toContain('Winner: reference');
  });
});
