// Timing of whole processes, and generated repositories to run them in.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export interface Run {
  milliseconds: number;
  exitCode: number | null;
  stdout: string;
  stderr: string;
}

const ENV = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };

export function timeProcess([program = '', ...args]: string[], cwd: string): Run {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env: ENV, encoding: 'utf8', maxBuffer: 2 ** 30 });
  return { milliseconds: performance.now() - start, exitCode: status, stdout, stderr };
}

/** A gate that ended without a verdict would be fast for the wrong reason. */
export function judged<Timed extends Run>(run: Timed): Timed {
  if (/^Gate (passed|failed) · score/.test(run.stdout)) return run;
  throw new Error(`The gate gave no verdict: ${run.stdout}${run.stderr}`);
}

/** Runs the CLI and reads the peak resident memory of its own process. `wrapper` goes before node. */
export function timeWithMemory(args: string[], cwd: string, wrapper: string[] = []): Run & { megabytes: number } {
  return withFolder((folder) => {
    const [gauge, peak] = [join(folder, 'gauge.mjs'), join(folder, 'peak')];
    writeFileSync(peak, 'NaN');
    // On Linux maxRSS starts from the size of the parent process, and VmHWM does not.
    writeFileSync(
      gauge,
      `import { readFileSync, writeFileSync } from 'node:fs';
      const kilobytes = () => process.platform === 'linux'
        ? /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
        : String(process.resourceUsage().maxRSS);
      process.on('exit', () => writeFileSync(${JSON.stringify(peak)}, kilobytes()));`,
    );
    const run = timeProcess([...wrapper, process.execPath, '--import', pathToFileURL(gauge).href, ...args], cwd);
    return { ...run, megabytes: (Number(readFileSync(peak, 'utf8')) * 1024) / 1e6 };
  });
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((left, right) => left - right)[Math.floor(values.length * share)] ?? NaN;
}

export function withFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'patchrace-bench-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A repository with no checkout, in which `main` holds the first files and `change` adds the second. */
export function generateRepository(
  directory: string,
  base: Record<string, string>,
  change: Record<string, string>,
): string {
  const commit = (branch: string, parent: string, files: Record<string, string>): string[] => [
    `commit refs/heads/${branch}\ncommitter bench <bench@localhost> 0 +0000\ndata 0\n${parent}`,
    ...Object.entries(files).map(([path, text]) => `M 644 inline ${path}\ndata ${Buffer.byteLength(text)}\n${text}\n`),
  ];
  const input = [...commit('main', '', base), ...commit('change', 'from refs/heads/main\n', change)].join('');
  mkdirSync(directory, { recursive: true });
  execFileSync('git', ['init', '--quiet', '--initial-branch=main'], { cwd: directory, env: ENV });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: directory, env: ENV, input });
  return directory;
}

export const GATE_CHANGE = ['gate', '--base', 'main', '--head', 'change'];
