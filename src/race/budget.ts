import type { Cost, RunRecord } from '../record/schema.ts';
import type { JobContext } from '../support/context.ts';

const WARNING_SHARE = 0.8;

/** The money of one job. A cost is known only when an agent ends, so agents already running can overshoot. */
export interface Budget {
  /** Undefined without a limit. */
  remainingUsd(): number | undefined;
  isSpent(): boolean;
  charge(agent: string, cost: Cost): void;
  summary(): RunRecord['budget'];
  /** What the reader should know about the limit, given how many agents run at once. */
  notes(concurrency: number): string[];
}

export function createBudget(maxUsd: number | undefined, { onProgress }: Pick<JobContext, 'onProgress'>): Budget {
  let spentUsd = 0;
  const unknownCost = new Set<string>();
  const dollars = (usd: number): string => `$${Number(usd.toFixed(4))}`;
  const hasPassed = (share: number): boolean => maxUsd !== undefined && spentUsd >= share * maxUsd;
  return {
    remainingUsd: () => (maxUsd === undefined ? undefined : Math.max(0, maxUsd - spentUsd)),
    isSpent: () => hasPassed(1),
    charge(agent, { usd }) {
      const hadWarned = hasPassed(WARNING_SHARE);
      if (usd === null) unknownCost.add(agent);
      spentUsd += usd ?? 0;
      if (maxUsd === undefined || hadWarned || !hasPassed(WARNING_SHARE)) return;
      onProgress?.({
        type: 'warning',
        message: `More than 80% of the budget is spent: ${dollars(spentUsd)} of ${dollars(maxUsd)}.`,
      });
    },
    summary: () => (maxUsd === undefined ? undefined : { maxUsd, spentUsd, unknownCost: [...unknownCost].sort() }),
    notes(concurrency) {
      if (maxUsd === undefined) return [];
      const running = concurrency === 1 ? 'the one attempt' : `up to ${concurrency} attempts`;
      const notes = [
        `Spent ${dollars(spentUsd)} of a budget of ${dollars(maxUsd)}. Nothing starts past it, but it can overshoot by ${running} already running.`,
      ];
      if (unknownCost.size > 0)
        notes.push(`The cost of ${[...unknownCost].sort().join(', ')} is unknown, so the budget does not count it.`);
      return notes;
    },
  };
}
