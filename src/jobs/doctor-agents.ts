import { checkAgent, checkInstallation, checkKey } from '../agents/check.ts';
import { AGENT_CLIS, findCli } from '../agents/clis/index.ts';
import type { AgentCli } from '../agents/clis/types.ts';
import type { AgentCheck, AgentSetup } from '../agents/types.ts';
import { checkRoster } from '../race/roster.ts';
import type { AgentEntry } from '../settings/schema.ts';
import type { Environment, JobContext } from '../support/context.ts';
import type { DoctorCheck } from '../support/diagnosis.ts';

/** The configured agents, which must work. With none configured, what each built-in one lacks is only a warning. */
export async function checkAgents(context: JobContext, entries: AgentEntry[]): Promise<DoctorCheck[]> {
  const areWanted = entries.length > 0;
  const quiet = { ...context, onProgress: undefined };
  const roster = await checkRoster(quiet, areWanted ? entries : AGENT_CLIS.map(({ name }) => name), { probe: false });
  const checks = (await Promise.all(roster.map(({ setup }) => checkSetup(setup, context.env, areWanted)))).flat();
  return areWanted ? checks : checks.map((check) => (check.status === 'ok' ? check : { ...check, status: 'warning' }));
}

async function checkSetup(setup: AgentSetup, env: Environment, isWanted: boolean): Promise<DoctorCheck[]> {
  const { name } = setup;
  const cli = findCli(setup.cli);
  const installation = await (cli ? checkInstallation(cli, env) : checkAgent(setup, env));
  const checks: DoctorCheck[] = [
    installation.ready
      ? { name, status: 'ok', message: cli ? describeVersion(cli, installation) : (setup.command ?? '') }
      : { name, status: 'problem', ...installation.problem },
  ];
  if (cli && (installation.ready || isWanted)) {
    const key = await checkKey(cli, setup, env);
    checks.push({
      name: `${name} key`,
      ...(key.ready ? { status: 'ok', message: key.source } : { status: 'problem', ...key.problem }),
    });
  }
  const unset = setup.env.filter((variable) => !env[variable]).join(', ');
  if (unset !== '') {
    const remedy = "Set what the agent needs, and drop the rest from its entry's env.";
    checks.push({ name: `${name} env`, status: 'warning', message: `Not set: ${unset}.`, remedy });
  }
  return checks;
}

function describeVersion({ title, release }: AgentCli, { version }: AgentCheck & { ready: true }): string {
  const tested = version === release.version ? '' : ` (patchrace is written for ${release.version})`;
  return `${title} ${version ?? 'of an unknown version'}${tested}`;
}
