import { readFile } from 'node:fs/promises';
import { posix, resolve } from 'node:path';
import { checkAgent } from '../agents/check.ts';
import { resolveSetups } from '../agents/setups.ts';
import type { AgentCheck, AgentSetup } from '../agents/types.ts';
import type { Change } from '../git/change.ts';
import { readText } from '../git/objects.ts';
import { findRepository } from '../git/repository.ts';
import type { SetupSummary } from '../record/schema.ts';
import type { AgentEntry } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';

/** A setup, and whether it can run. */
export interface Entrant {
  setup: AgentSetup;
  check: AgentCheck;
}

interface RosterOptions {
  /** On a change, the files that setups name are read from its base. */
  change?: Change;
  /** Whether CLIs may be started to ask for their version. */
  probe: boolean;
}

/** Resolves agent entries and checks each one, warning of those that cannot run. Spends nothing. */
export async function checkRoster(
  context: JobContext,
  entries: AgentEntry[] | undefined,
  { change, probe }: RosterOptions,
): Promise<Entrant[]> {
  if (entries === undefined || entries.length === 0) {
    throw new PatchraceError(
      'No agents are named.',
      'List them under agents in the settings or task file, or name them with a flag or input, such as --agent claude.',
    );
  }
  const setups = await resolveSetups(entries, (path) => readSetupFile(context, path, change));
  return Promise.all(
    setups.map(async (setup) => {
      const check = await checkAgent(setup, context.env, { probe });
      if (!check.ready)
        context.onProgress?.({
          type: 'warning',
          message: `${setup.name}: ${check.problem.message} ${check.problem.remedy}`,
        });
      return { setup, check };
    }),
  );
}

export function summarizeSetup({ setup, check }: Entrant): SetupSummary {
  return { name: setup.name, cli: setup.cli, model: setup.model, cliVersion: check.ready ? check.version : undefined };
}

async function readSetupFile(context: JobContext, path: string, change: Change | undefined): Promise<string> {
  const repository = await findRepository(context);
  if (repository !== undefined && change !== undefined && !posix.isAbsolute(path) && !path.startsWith('..')) {
    const text = await readText(repository, change.base, posix.normalize(path));
    if (text !== undefined) return text;
    if ((await readText(repository, change.head, posix.normalize(path))) !== undefined) {
      throw new PatchraceError(
        `${path} comes with the change, which may not set up its own agents.`,
        'Merge that file first.',
      );
    }
  }
  for (const folder of [context.cwd, repository?.directory ?? context.cwd]) {
    const text = await readFile(resolve(folder, path), 'utf8').catch(() => undefined);
    if (text !== undefined) return text;
  }
  throw new PatchraceError(
    `${path}, which an agent's setup names, cannot be read.`,
    'Give its path from the top of the repository.',
  );
}
