import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { abortWhenReady, openCase, uniqueSleep } from './support.ts';

/** Starts a command in a new session, from a parent that exits at once. */
const daemon = (command, options = '{ detached: true, stdio: "ignore" }') =>
  `node -e 'require("child_process").spawn("/bin/sh", ["-c", process.argv[1]], ${options}).unref()' '${command}'`;
const waitFor = (file) => `until [ -e ${file} ]; do sleep 0.05; done`;

/** How commands run and end, which is the same in the sandbox and out of it. */
export function testRunning(mode) {
  test('reports the exit code and each stream', async () => {
    const { run } = await openCase({ mode });
    const result = await run('echo out; echo err >&2; exit 3');
    expect(result).toMatchObject({ exitCode: 3, stdout: 'out\n', stderr: 'err\n', timedOut: false, aborted: false });
    expect(result.output.split('\n').sort()).toEqual(['', 'err', 'out']);
  });

  test('passes arguments as they are', async () => {
    const { run } = await openCase({ mode });
    expect((await run(['printf', '%s|', '$HOME', 'a b', '; exit 1', ''])).stdout).toBe('$HOME|a b|; exit 1||');
  });

  test.each([['no-such-program'], [['no-such-program']]])('gives 127 for the missing program %j', async (command) => {
    const { run } = await openCase({ mode });
    expect(await run(command)).toMatchObject({ exitCode: 127, stderr: expect.stringContaining('no-such-program') });
  });

  test('sends a large prompt on stdin, read or not, and an empty stdin otherwise', async () => {
    const { run } = await openCase({ mode });
    const input = 'é'.repeat(2_000_000);
    expect((await run('wc -c', { input })).stdout.trim()).toBe('4000000');
    expect((await run('true', { input })).exitCode).toBe(0);
    expect(await run('cat')).toMatchObject({ exitCode: 0, stdout: '' });
  });

  test('lets a command open its streams by name', async () => {
    const { run } = await openCase({ mode });
    const result = await run('cat /dev/stdin >/dev/stdout; echo a >/dev/stderr; echo b >/dev/stderr', { input: 'hi' });
    expect(result).toMatchObject({ exitCode: 0, stdout: 'hi', stderr: 'a\nb\n' });
  });

  test.each([false, true])('bounds output but shows onLine all of it (stdoutToFile: %s)', async (stdoutToFile) => {
    const { run } = await openCase({ mode });
    const lengths = [];
    const script = `echo first; head -c 5000000 /dev/zero | tr '\\0' x; echo; head -c 20000000 /dev/zero; printf '\\nlast'`;
    const { stdout } = await run(script, { stdoutToFile, onLine: (line) => lengths.push(line.length) });
    expect(lengths).toEqual([5, 5_000_000, 8 * 1024 * 1024, 4]);
    expect(stdout.length).toBeLessThan(1_100_000);
    expect(stdout).toMatch(/^first\nx+\n\[… output left out …]\n\0+\nlast$/);
  });

  test('with stdoutToFile, stdout is a file whose lines arrive while the command runs', async () => {
    const { run, scratch } = await openCase({ mode });
    const before = readdirSync(scratch);
    const script = `node -e 'if (fs.fstatSync(1).isFile()) console.log("ready")' && sleep 300`;
    expect(await run(script, { stdoutToFile: true, ...abortWhenReady() })).toMatchObject({ aborted: true });
    expect(readdirSync(scratch)).toEqual(before);
  });

  test.each([
    ['a background job that holds the pipes', (start) => `(${start}) &`],
    ['a daemon', (start) => daemon(start) + ';'],
    ['a job with an empty environment', (start) => `env -i /bin/sh -c '${start}' >/dev/null 2>&1 &`],
    ['a daemon that ignores SIGTERM', (start) => daemon(`trap "" TERM; ${start}`) + ';'],
  ])('finishes on exit and ends %s', async (_, spawn) => {
    const { run } = await openCase({ mode });
    const sleep = uniqueSleep();
    const result = await run(`${spawn(`touch started; ${sleep.command}`)} ${waitFor('started')}; sleep 0.1; echo done`);
    expect(result).toMatchObject({ exitCode: 0, timedOut: false, stdout: 'done\n' });
    expect(sleep.count()).toBe(0);
  });

  test('a timeout ends the command and keeps no process', async () => {
    const { run } = await openCase({ mode });
    const sleep = uniqueSleep();
    const result = await run(`${sleep.command} & ${sleep.command}`, { timeoutSeconds: 0.5 });
    expect(result).toMatchObject({ exitCode: null, timedOut: true, aborted: false });
    expect(sleep.count()).toBe(0);
  });

  test('an abort ends a child that left the session, cleared its environment and ignores SIGTERM', async () => {
    const { run } = await openCase({ mode });
    const sleep = uniqueSleep();
    const child = `trap '' TERM; ${sleep.command} & sleep 0.2; touch started; wait`;
    const parent = `child_process.spawn('/bin/sh', ['-c', process.argv[1]], { detached: true, env: {}, stdio: 'ignore' })`;
    let before = 0;
    const result = await run(`node -e "${parent}" "${child}" & ${waitFor('started')}; echo ready; wait`, {
      ...abortWhenReady(() => (before = sleep.count())),
    });
    expect(result).toMatchObject({ aborted: true, timedOut: false });
    expect([before, sleep.count()]).toEqual([1, 0]);
  });

  test('asks with SIGTERM before it kills', async () => {
    const { run, cwd } = await openCase({ mode });
    await run(`trap 'echo saved >note; exit' TERM; sleep 300 & echo ready; wait`, abortWhenReady());
    expect(readFileSync(join(cwd, 'note'), 'utf8')).toBe('saved\n');
  });

  test('ending one command leaves another running', async () => {
    const { run } = await openCase({ mode });
    const rival = run(`touch started; ${waitFor('go')}; echo survived`);
    await run(`${waitFor('started')}; echo ready; sleep 300`, abortWhenReady());
    await run('touch go');
    expect(await rival).toMatchObject({ exitCode: 0, stdout: 'survived\n' });
  });

  test('starts nothing once aborted', async () => {
    const { run, cwd } = await openCase({ mode });
    expect(await run('touch ran', { signal: AbortSignal.abort() })).toMatchObject({ aborted: true, exitCode: null });
    expect(readdirSync(cwd)).toEqual([]);
  });

  test('a timeout too long for a timer is no timeout', async () => {
    const { run } = await openCase({ mode });
    expect(await run('sleep 0.1', { timeoutSeconds: Infinity })).toMatchObject({ exitCode: 0, timedOut: false });
  });

  test('an error in onLine ends the command and is thrown', async () => {
    const { run } = await openCase({ mode });
    const sleep = uniqueSleep();
    const onLine = () => {
      throw new Error('bad parser');
    };
    await expect(run(`${sleep.command} & echo line; wait`, { onLine })).rejects.toThrow('bad parser');
    expect(sleep.count()).toBe(0);
  });

  test('a unix socket fits in TMPDIR however long the scratch path is', async () => {
    const { run } = await openCase({ mode, scratchName: 'long-name-'.repeat(10) });
    const script = `const path = os.tmpdir() + '/' + 'x'.repeat(40);
      const server = net.createServer().listen(path, () => { console.log(fs.existsSync(path)); server.close(); })`;
    expect((await run(['node', '-e', script])).stdout).toBe('true\n');
  });
}
