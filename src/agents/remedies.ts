import type { Problem } from '../support/errors.ts';
import type { AgentCli, Provider } from './clis/types.ts';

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

export function keyRemedy({ keyNames, signIn }: Provider): string {
  const setKey = `Set ${keyNames.slice(0, 2).join(' or ')} to a valid key`;
  return signIn ? `${setKey}, or sign in with \`${signIn.command}\`.` : `${setKey}.`;
}
