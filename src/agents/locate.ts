import { realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Problem } from '../support/errors.ts';
import type { AgentCli } from './clis/types.ts';

/** The folders that a sandbox must show for this program to run. */
export function installFolders(program: string): string[] {
  const file = realpathSync(program);
  // Platform binaries are sibling packages, so the whole of the outermost node_modules is needed.
  const packages = /^.*?\/node_modules(?=\/)/.exec(file)?.[0];
  if (packages !== undefined) return [packages, dirname(program)];
  const isVirtualEnv = basename(dirname(file)) === 'bin' && /\/(venvs?|tools|\.venv)\//.test(file);
  return [isVirtualEnv ? dirname(dirname(file)) : dirname(file), dirname(program)];
}

export function installCommand({ release }: AgentCli): string {
  if (release.registry === 'pypi') return `pipx install ${release.package}==${release.version}`;
  const scripts = release.needsInstallScript ? ` --allow-scripts=${release.package}` : '';
  return `npm install -g${scripts} ${release.package}@${release.version}`;
}

export function notInstalled(cli: AgentCli): Problem {
  return {
    message: `${cli.title} is not installed: \`${cli.name}\` was not found on PATH.`,
    remedy: `Run \`${installCommand(cli)}\`, or set install-agents: true in the Action.`,
  };
}
