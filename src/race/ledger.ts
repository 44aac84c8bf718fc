import { agentSecrets } from '../agents/run.ts';
import { createScrubber } from '../process/secrets.ts';
import { openRunFolder, type RunFolder } from '../record/folder.ts';
import type { JobContext } from '../support/context.ts';
import { createBudget, type Budget } from './budget.ts';
import type { Entrant } from './roster.ts';

/** What the attempts of one run share: where results go, the money, and the secrets to keep out of both. */
export interface Ledger {
  folder: RunFolder;
  budget: Budget;
  scrub: (text: string) => string;
}

interface LedgerOptions {
  id: string;
  save: boolean;
  entrants: Entrant[];
  maxCostUsd?: number;
}

export async function openLedger(
  context: JobContext,
  { id, save, entrants, maxCostUsd }: LedgerOptions,
): Promise<Ledger> {
  const secrets = await agentSecrets(
    entrants.map(({ setup }) => setup),
    context.env,
  );
  return {
    folder: await openRunFolder(context, { id, save }),
    budget: createBudget(maxCostUsd, context),
    scrub: createScrubber(context.env, secrets),
  };
}
