import { mkdir, symlink, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import { findExecutable } from '../process/which.ts';
import type { AgentEntry } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { errorMessage } from '../support/errors.ts';
import { AGENT_CLIS } from './clis/index.ts';
import type { AgentCli } from './clis/types.ts';
import { identify } from './setups.ts';

type InstallOptions = JobContext & { entries: AgentEntry[]; directory: string };

const INSTALL_TIMEOUT_MS = 10 * 60_000;

// What an installer needs to find its registry. Install scripts get no key and no GitHub token.
const INSTALLER_VARIABLE =
  /^(PATH|HOME|TMPDIR|LANG|(HTTPS?|NO)_PROXY|NODE_EXTRA_CA_CERTS|SSL_CERT_\w+|(NPM_CONFIG|PIP|PYENV|VOLTA|ASDF|MISE)_\w+)$/i;

/**
 * Installs under `directory` the CLIs that the entries need and PATH lacks, at the tested versions.
 * Resolves to a folder for PATH if any was installed. One that fails is a warning, so that the others race on.
 */
export async function installAgents(options: InstallOptions): Promise<string | undefined> {
  const wanted = new Set(options.entries.map((entry) => identify(entry).cli));
  const missing = AGENT_CLIS.filter(({ name }) => wanted.has(name) && findExecutable(name, options.env) === undefined);
  const root = resolve(options.cwd, options.directory);
  const bin = join(root, 'bin');

  const installed = await Promise.all(
    missing.map(async (cli) => {
      options.onProgress?.({ type: 'step', message: `Installing ${cli.title} ${cli.release.version}` });
      try {
        const program = await install(cli, join(root, cli.name), options);
        await mkdir(bin, { recursive: true });
        await rm(join(bin, cli.name), { force: true });
        await symlink(program, join(bin, cli.name));
        return true;
      } catch (error) {
        options.signal?.throwIfAborted();
        const message = `Could not install ${cli.title}: ${errorMessage(error).slice(0, 2000)}`;
        options.onProgress?.({ type: 'warning', message });
        return false;
      }
    }),
  );
  return installed.includes(true) ? bin : undefined;
}

/** Resolves to the program's path. The folder is a project of its own, so the repository's .npmrc has no say. */
async function install({ name, release }: AgentCli, folder: string, { env, signal }: JobContext): Promise<string> {
  await mkdir(folder, { recursive: true });
  const run = execa({
    cwd: folder,
    env: Object.fromEntries(Object.entries(env).filter(([variable]) => INSTALLER_VARIABLE.test(variable))),
    extendEnv: false,
    stdin: 'ignore',
    cancelSignal: signal,
    timeout: INSTALL_TIMEOUT_MS,
  });

  if (release.registry === 'pypi') {
    await run('python3', ['-m', 'venv', 'venv']);
    await run(join(folder, 'venv/bin/pip'), ['install', '--quiet', `${release.package}==${release.version}`]);
    return join(folder, 'venv/bin', name);
  }
  const needsScript = release.needsInstallScript ?? false;
  const manifest = {
    private: true,
    dependencies: { [release.package]: release.version },
    allowScripts: { [release.package]: needsScript },
  };
  await writeFile(join(folder, 'package.json'), JSON.stringify(manifest));
  await run('npm', [
    'install',
    '--no-audit',
    '--no-fund',
    '--include=optional',
    `--ignore-scripts=${String(!needsScript)}`,
  ]);
  return join(folder, 'node_modules/.bin', name);
}
