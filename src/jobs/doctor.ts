import { accessSync, constants, existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { findCommit } from '../git/change.ts';
import { findRepository } from '../git/repository.ts';
import { git, type Repository } from '../git/run.ts';
import { openIsolation } from '../process/isolation.ts';
import { createScratch, removeFolder } from '../process/scratch.ts';
import { storeDirectory } from '../record/folder.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { guarded, type Diagnosis, type DoctorCheck } from '../support/diagnosis.ts';
import { PatchraceError } from '../support/errors.ts';
import { checkAgents } from './doctor-agents.ts';
import { checkCommands, runCommands } from './doctor-commands.ts';

export type DoctorOptions = JobContext & {
  /** A function, so that settings which cannot be read are one finding among the others. */
  loadSettings?: () => Promise<{ settings: Settings; notes: string[] }>;
  /** Also runs setup, the tests and lint on HEAD. */
  run?: boolean;
};

const OLDEST_NODE = '20.12';
// The first that obeys GIT_CONFIG_GLOBAL, which keeps the user's configuration out of every result.
const OLDEST_GIT = '2.32';

/** Names each missing tool, key or permission with its remedy. Spends nothing, and runs the project's code only if asked to. */
export async function doctor(options: DoctorOptions): Promise<Diagnosis> {
  let repository: Repository | undefined;
  let settings: Settings = {};

  const groundwork = [
    checkVersion('node', process.versions.node, OLDEST_NODE),
    ...(await guarded('git', async () => {
      const version = await git({ directory: options.cwd, env: options.env }, ['--version']);
      repository = await findRepository(options);
      return [checkVersion('git', version, OLDEST_GIT), await checkRepository(repository)];
    })),
    ...(await guarded('settings', async () => {
      const loaded = await options.loadSettings?.();
      settings = loaded?.settings ?? {};
      return [describeSettings(settings, loaded?.notes ?? [])];
    })),
  ];
  const rest = await Promise.all([
    guarded('commands', async () => {
      const head = repository && (await findCommit(repository, 'HEAD'));
      if (repository && head !== undefined)
        return (options.run ? runCommands : checkCommands)(options, { repository, head, settings });
      if (!options.run) return [];
      throw new PatchraceError('There is no commit whose tests could be run.', 'Run it in a checkout that has one.');
    }),
    guarded('scratch', () => checkScratchAndSandbox(options, settings)),
    guarded('store', async () => [checkStore(await storeDirectory(options))]),
    guarded('agents', () => checkAgents(options, settings.agents ?? [])),
  ]);
  const checks = [...groundwork, ...rest.flat()];
  return { verdict: checks.some(({ status }) => status === 'problem') ? 'fail' : 'pass', checks };
}

function checkVersion(name: string, printed: string, oldest: string): DoctorCheck {
  const version = /\d+(\.\d+)+/.exec(printed)?.[0] ?? printed;
  if (version.localeCompare(oldest, 'en', { numeric: true }) >= 0) return { name, status: 'ok', message: version };
  return { name, status: 'problem', message: `${version} is too old.`, remedy: `Install ${name} ${oldest} or later.` };
}

async function checkRepository(repository: Repository | undefined): Promise<DoctorCheck> {
  const warn = (message: string, remedy: string): DoctorCheck => ({
    name: 'repository',
    status: 'warning',
    message,
    remedy,
  });
  if (!repository) {
    return warn(
      'This folder is not in a git repository.',
      'Run from a checkout. The demo and built-in tasks need none.',
    );
  }
  if ((await findCommit(repository, 'HEAD')) === undefined) return warn('It has no commit yet.', 'Commit your files.');
  if ((await git(repository, ['rev-parse', '--is-shallow-repository'])) === 'true') {
    return warn('It is a shallow clone, so a merge base may be missing.', 'Run `git fetch --unshallow`.');
  }
  return { name: 'repository', status: 'ok', message: repository.directory };
}

function describeSettings(settings: Settings, notes: string[]): DoctorCheck {
  const name = 'settings';
  if (notes.length > 0) return { name, status: 'warning', message: notes.join(' '), remedy: 'Edit the settings file.' };
  const keys = Object.keys(settings);
  return {
    name,
    status: 'ok',
    message: keys.length > 0 ? `valid (${keys.join(', ')})` : 'none, so the defaults apply',
  };
}

async function checkScratchAndSandbox(
  { env }: JobContext,
  { sandbox: mode = 'auto' }: Settings,
): Promise<DoctorCheck[]> {
  const scratch = await createScratch(env);
  const sandbox = await guarded('sandbox', async () => {
    if (mode === 'off') return [{ name: 'sandbox', status: 'ok', message: 'off, as the settings say' }];
    const { kind, note } = (await openIsolation({ mode, env, scratch, hidden: [] })).sandbox;
    return [
      kind === 'none'
        ? { name: 'sandbox', status: 'warning', message: 'There is none.', remedy: note }
        : { name: 'sandbox', status: 'ok', message: kind },
    ];
  });
  await removeFolder(scratch);
  return [...sandbox, { name: 'scratch', status: 'ok', message: dirname(scratch) }];
}

function checkStore(store: string): DoctorCheck {
  let nearest = store;
  while (!existsSync(nearest)) nearest = dirname(nearest);
  try {
    // The final slash makes a file fail too.
    accessSync(`${nearest}/`, constants.W_OK);
    return { name: 'store', status: 'ok', message: store };
  } catch {
    const message = `${store} cannot be written, so results would stay out of the history.`;
    return { name: 'store', status: 'warning', message, remedy: 'Point PATCHRACE_HOME at a writable folder.' };
  }
}
