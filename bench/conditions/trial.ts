// One commit, judged twice: by the project's own commands in a plain clone, and by the gate in another.
import { mkdir, mkdtemp, readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { git } from '../../src/git/run.ts';
import { allowedEnvironment } from '../../src/process/environment.ts';
import { removeFolder } from '../../src/process/scratch.ts';
import { recordSchema } from '../../src/record/schema.ts';
import { oneLine, truncate } from '../../src/support/text.ts';
import type { Random } from '../statistics/random.ts';
import type { Commit } from './commits.ts';
import { drawFaults } from './faults.ts';

/** Tests miss many a slip, and one that they miss says little about the gate. */
const MOST_FAULTS_TRIED = 4;
const TIMEOUT_SECONDS = 180;

export interface TrialRequest extends Commit {
  clone: string;
  setup?: string;
  test: string;
  cli: string;
  /** Given for a commit that is to get a fault. */
  random?: Random;
}

export interface Trial {
  /** Where the fault is. */
  fault?: string;
  isRed: boolean;
  verdict: string;
  reasons: string;
}

export async function runTrial(request: TrialRequest): Promise<Trial> {
  const folder = await mkdtemp(join(tmpdir(), 'patchrace-bench-'));
  try {
    const [plain, gated] = [join(folder, 'plain'), join(folder, 'gated')];
    const inFolder = (directory: string, ...args: string[]): Promise<string> =>
      git({ directory, env: process.env }, args);
    for (const directory of [plain, gated]) {
      await inFolder(folder, 'clone', '--quiet', '--no-checkout', request.clone, directory);
      await inFolder(directory, 'checkout', '--quiet', '--detach', request.head);
    }
    const { random, sources, setup, test } = request;
    const originals = new Map(
      await Promise.all(sources.map(async (path) => [path, await readFile(join(plain, path), 'utf8')] as const)),
    );
    const faults = random === undefined ? [] : drawFaults(originals, random).slice(0, MOST_FAULTS_TRIED);

    if (setup !== undefined && !(await succeeds(setup, plain))) throw new Error(`Setup fails at ${request.head}.`);
    let [fault, isRed] = [faults[0], false];
    for (fault of faults.length === 0 ? [undefined] : faults) {
      await inFolder(plain, 'checkout', '--', ...sources);
      if (fault !== undefined) await writeFile(join(plain, fault.path), fault.content);
      isRed = !(await succeeds(test, plain));
      if (isRed) break;
    }
    if (fault !== undefined) {
      await writeFile(join(gated, fault.path), fault.content);
      await inFolder(gated, 'commit', '--quiet', '--all', '--message', 'A slip');
    }
    return { fault: fault && `${fault.path}:${fault.line}`, isRed, ...(await runGate(request, gated, folder)) };
  } finally {
    await removeFolder(folder);
  }
}

/** The toolchain's variables, and no key of the caller's. */
function environment(): Record<string, string | undefined> {
  return { ...allowedEnvironment(process.env, []), HOME: process.env.HOME, CI: 'true' };
}

async function succeeds(line: string, cwd: string): Promise<boolean> {
  // The system's timeout ends the whole process group of a suite that a fault has made endless.
  const command = ['--signal=KILL', String(2 * TIMEOUT_SECONDS), 'sh', '-c', line];
  const { exitCode } = await execa('timeout', command, {
    cwd,
    env: environment(),
    extendEnv: false,
    reject: false,
    stdio: 'ignore',
  });
  return exitCode === 0;
}

async function runGate(
  { cli, base, setup, test }: TrialRequest,
  cwd: string,
  folder: string,
): Promise<Pick<Trial, 'verdict' | 'reasons'>> {
  const config = join(folder, 'settings', 'patchrace.yml');
  await mkdir(join(folder, 'settings'));
  await writeFile(config, JSON.stringify({ setup_command: setup, test_command: test, test_timeout: TIMEOUT_SECONDS }));
  const args = [cli, 'gate', '--base', base, '--head', 'HEAD', '--config', config, '--json'];
  const { stdout, stderr } = await execa(process.execPath, args, {
    cwd,
    env: environment(),
    extendEnv: false,
    reject: false,
  });
  const gate = stdout === '' ? undefined : recordSchema.parse(JSON.parse(stdout)).gate;
  return { verdict: gate?.verdict ?? 'error', reasons: truncate(oneLine(gate?.reasons.join(' ') ?? stderr), 500) };
}
