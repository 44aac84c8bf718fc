import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { createMachine, USERS } from './machine.ts';

const filesAt = (paths) => Object.fromEntries(paths.map((path) => [path, 'text']));

describe.each(USERS)('as %s', (_, uid) => {
  test("sees its own tree, and not the checkout, rivals, HOME or the runner's files", async () => {
    const others = ['scratch/rival/file', 'task.yaml', 'runner/temp/credentials', 'runner/output', 'elsewhere/file'];
    const { at, readable } = createMachine(uid, filesAt(others));
    const env = { RUNNER_TEMP: at('runner/temp'), GITHUB_OUTPUT: at('runner/output') };
    const paths = ['scratch/tree/file', 'checkout/file', 'home/notes', ...others];
    expect(await readable(paths, { env, hidden: ['task.yaml'] })).toEqual(['scratch/tree/file']);
    // What is hidden stays so inside a readable folder.
    expect(await readable(paths, { env, hidden: ['task.yaml'], readable: ['.'] })).toEqual([
      'scratch/tree/file',
      'elsewhere/file',
    ]);
  });

  test('writes reach its tree and what it is given, and nothing else', async () => {
    const { at, run } = createMachine(uid, filesAt(['scratch/report/file', 'data/file']));
    const paths = ['scratch/tree', 'scratch/report', 'scratch', 'checkout', 'home', 'data'];
    const command = `for folder in ${paths.map(at).join(' ')}; do touch $folder/new; done; touch /tmp/ok && ! test -w /usr`;
    const [result] = await run([{ command, writable: [at('scratch/report')], readable: [at('data')] }]);
    expect(result.exitCode).toBe(0);
    expect(paths.filter((path) => existsSync(at(`${path}/new`)))).toEqual(['scratch/tree', 'scratch/report']);
  });

  test('has no capability, cannot gain one, and sees only its own processes', async () => {
    const { run } = createMachine(uid);
    const [id, status, environments, sockets] = await run([
      'id -u',
      'cat /proc/self/status',
      'cat /proc/[0-9]*/environ',
      'find /run /tmp /dev -type s -o -type b',
    ]);
    expect(id.stdout).toBe(`${uid}\n`);
    expect(status.stdout).toMatch(/CapPrm:\s+0+\nCapEff:\s+0+\n[^]*NoNewPrivs:\s+1/);
    expect(environments.stdout).toContain('TMPDIR=');
    expect(environments.stdout).not.toContain('SECRET');
    expect(sockets).toMatchObject({ exitCode: 0, stdout: '' });
  });

  test('cannot unmount what hides the checkout', async () => {
    const { at, run } = createMachine(uid);
    const script = `umount -l ${at('checkout')} || echo refused; cat ${at('checkout/file')}`;
    const [result] = await run([script], { readable: ['.'] });
    expect(result.stdout).toBe('refused\n');
  });

  test('name resolution is configured as outside', async () => {
    const [result] = await createMachine(uid).run(['getent hosts localhost >&2 && cat /etc/resolv.conf']);
    expect(result.stdout).toBe(readFileSync('/etc/resolv.conf', 'utf8'));
  });

  test('toolchains under HOME run, read-only and without the credentials beside them', async () => {
    const tools = { 'home/.odd/bin/odd': '#!/bin/sh\ncat ~/.odd/data', 'home/.cargo/bin/crab': '#!/bin/sh\necho crab' };
    const secrets = ['home/.cargo/credentials.toml', 'home/.ssh/id_rsa', 'home/.local/share/app/token'];
    const machine = createMachine(uid, { ...tools, ...filesAt([...secrets, 'home/.odd/data', 'home/.local/bin/x']) });
    const options = { path: ['home/.odd/bin', 'home/.cargo/bin', 'home/.local/bin'] };
    const [result] = await machine.run(['crab; odd; touch ~/.odd/new'], options);
    expect(result).toMatchObject({ stdout: 'crab\ntext', stderr: expect.stringContaining('Read-only') });
    expect(await machine.readable(secrets, options)).toEqual([]);
  });

  test('a linked program on PATH finds its package and the packages beside it', async () => {
    const { at, run } = createMachine(uid, {
      'real/bin/.keep': '',
      'prefix/node_modules/tool/cli.js': '#!/usr/bin/env node\nrequire("sibling")',
      'prefix/node_modules/sibling/index.js': 'console.log("found")',
    });
    symlinkSync('../../prefix/node_modules/tool/cli.js', at('real/bin/tool'));
    symlinkSync('real', at('alias'));
    const results = await run(['tool'], { path: ['alias/bin'] });
    results.push(...(await run([[at('alias/bin/tool')]])));
    expect(results.map(({ output }) => output)).toEqual(['found\n', 'found\n']);
  });

  test('a path in the command is readable with its folder, but reveals nothing hidden', async () => {
    const shown = ['my agent/run.sh', 'my agent/data', 'home/agent.sh'];
    const unseen = ['home/.ssh/id_rsa', 'home/.toolrc', 'checkout/file', 'scratch/rival/file'];
    const { at, readable } = createMachine(uid, filesAt([...shown, ...unseen]));
    const names = ['my agent/run.sh', 'home/agent.sh', 'home', ...unseen].map((path) => `'${at(path)}'`).join(' ');
    const paths = [...shown, ...unseen, 'home/notes'];
    expect(await readable(paths, {}, { names })).toEqual(shown);
    expect(await readable(paths, {}, { names, userText: 'npm test' })).toEqual([]);
  });

  test('certificates and the files of passed variables are readable', async () => {
    const files = ['checkout/ca.pem', 'home/.aws/model.json', 'home/.aws/credentials', 'output'];
    const { at, readable } = createMachine(uid, filesAt(files));
    const env = { SSL_CERT_FILE: at(files[0]), MODEL_KEY_FILE: at(files[1]), GITHUB_OUTPUT: at('output') };
    expect(await readable(files, { env }, { passEnv: ['MODEL_KEY_FILE', 'GITHUB_OUTPUT'] })).toEqual(files.slice(0, 2));
    expect(await readable(files, { env })).toEqual(files.slice(0, 1));
  });

  test("a command's own readable paths win over hiding", async () => {
    const files = ['checkout/assets/reporter.js', 'scratch/prompt', 'checkout/file'];
    const { at, readable } = createMachine(uid, filesAt(files));
    const given = [at('checkout/assets'), at('scratch/prompt')];
    expect(await readable(files, {}, { readable: given })).toEqual(files.slice(0, 2));
  });

  test('a link left in the tree mounts nothing', async () => {
    const { at, readable } = createMachine(uid, filesAt(['private/file']));
    const link = at('scratch/tree/link');
    symlinkSync(at('private'), link);
    const command = { names: link, pathPrefix: [link], readable: [link], writable: [link] };
    expect(await readable(['private/file'], {}, command)).toEqual([]);
  });

  test("creates no mount point in the user's folders", async () => {
    const { at, root, run } = createMachine(uid, filesAt(['shared/file']));
    const listing = () => readdirSync(root, { recursive: true }).filter((path) => !path.startsWith('scratch/h'));
    const before = listing();
    const command = { command: 'true', writable: [at('shared'), at('shared/a')], readable: [at('shared/b')] };
    const [result] = await run([command], {
      hidden: ['shared/c', 'scratch/tree/d'],
      env: { GITHUB_ENV: at('shared/e') },
    });
    expect([result.exitCode, listing()]).toEqual([0, before]);
  });
});
