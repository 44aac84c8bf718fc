// One real fix, replayed in a fresh clone.
import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { git, gitFields, runGit } from '../../src/git/run.ts';
import { allowedEnvironment } from '../../src/process/environment.ts';
import { removeFolder } from '../../src/process/scratch.ts';
import { recordSchema } from '../../src/record/schema.ts';
import { isCodePath, isNamedAsTest } from '../../src/roles/names.ts';
import { shellWord } from '../../src/support/shell.ts';
import { oneLine, truncate } from '../../src/support/text.ts';

export interface Replay {
  /**
   * `right`: the fix is solved by a named test, and the stray edit failed. `unnamed`: the same by exit codes alone.
   * `stopped`: patchrace refused, and gave a cause. `wrong`: any other ending.
   */
  result: 'right' | 'unnamed' | 'stopped' | 'wrong';
  seconds: number;
  detail: string;
  log: string;
}

export async function replayFix({ clone, head, cli }: { clone: string; head: string; cli: string }): Promise<Replay> {
  const folder = await mkdtemp(join(tmpdir(), 'patchrace-bench-'));
  try {
    const repository = { directory: join(folder, 'clone'), env: process.env };
    await git({ ...repository, directory: folder }, ['clone', '--quiet', '--no-checkout', clone, 'clone']);
    await git(repository, ['checkout', '--quiet', '--detach', head]);
    const changed = await gitFields(repository, ['diff', '--name-only', '-z', '--no-renames', 'HEAD^', 'HEAD']);
    const sources = changed.filter((path) => !isNamedAsTest(path));
    const [patch, config] = [join(folder, 'fix.patch'), join(folder, 'agents.yml')];
    await writeFile(patch, (await runGit(repository, ['diff', '--binary', 'HEAD^', 'HEAD', '--', ...sources])).stdout);
    const edited = await gitFields(repository, [
      'diff',
      '--name-only',
      '-z',
      '--diff-filter=M',
      'HEAD^',
      'HEAD',
      '--',
      ...sources,
    ]);
    const victim = edited.find(isCodePath) ?? 'stray.txt';
    const comment = /\.(py|rb|sh)$/.test(victim) ? '# A stray edit.' : '/* A stray edit. */';
    const agents = [
      { name: 'fix', command: `git apply ${shellWord(patch)}` },
      { name: 'stray', command: `echo ${shellWord(comment)} >>${shellWord(victim)}` },
    ];
    await writeFile(config, JSON.stringify({ agents }));

    const args = [cli, 'run', '--base', 'HEAD^', '--mode', 'replay', '--config', config, '--format', 'json'];
    const env = {
      ...allowedEnvironment(process.env, []),
      HOME: process.env.HOME,
      PATCHRACE_HOME: join(folder, 'store'),
    };
    const run = await execa('node', args, { cwd: repository.directory, env, extendEnv: false, reject: false });
    return { ...judge(run), seconds: Math.round(run.durationMs / 1000), log: `${run.stderr}\n${run.stdout}\n` };
  } finally {
    await removeFolder(folder);
  }
}

function judge({
  exitCode,
  stdout,
  stderr,
}: {
  exitCode?: number;
  stdout: string;
  stderr: string;
}): Pick<Replay, 'result' | 'detail'> {
  if (!stdout.startsWith('{')) {
    const detail = truncate(oneLine(/^error.*/ms.exec(stderr)?.[0] ?? stderr), 300);
    return { result: exitCode === 2 && !stderr.includes('may be a bug') ? 'stopped' : 'wrong', detail };
  }
  const { attempts = [] } = recordSchema.parse(JSON.parse(stdout));
  const [fix, stray] = ['fix', 'stray'].map((name) => attempts.find(({ agent }) => agent === name));
  if (fix?.outcome !== 'solved' || stray?.outcome !== 'failed') {
    const said = [fix, stray].map((attempt) =>
      [attempt?.agent, attempt?.outcome, ...(attempt?.reasons ?? [])].join(' '),
    );
    return { result: 'wrong', detail: truncate(said.join('; '), 400) };
  }
  const [named] = fix.tests.fixed;
  return named === undefined ? { result: 'unnamed', detail: '' } : { result: 'right', detail: truncate(named, 120) };
}
