import { PatchraceError } from '../support/errors.ts';

/** GitHub's limit on the jobs of one matrix. */
export const MOST_SHARDS = 256;

/** `index` counts from 1. */
export interface Shard {
  index: number;
  total: number;
}

export function parseShard(text: string): Shard {
  const [, index = 0, total = 0] = (/^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= total && total <= MOST_SHARDS) return { index, total };
  throw new PatchraceError(
    `"${text}" is not a shard.`,
    `Write it as 2/4, the second of four. There can be ${MOST_SHARDS} at most.`,
  );
}

/** A shard's part of a list. Neighbours stay together, so that few shards have to set up the same task. */
export function takeShard<Item>(items: readonly Item[], shard: Shard | undefined): Item[] {
  if (shard === undefined) return [...items];
  const edge = (index: number): number => Math.floor((index * items.length) / shard.total);
  return items.slice(edge(shard.index - 1), edge(shard.index));
}

/** A shard's part of the budget, in proportion to its work. Rounding down keeps the sum within the whole. */
export function shareOfBudget(maxUsd: number, rounds: number, shard: Shard): number {
  const own = takeShard(Array.from({ length: rounds }), shard).length;
  return Math.floor((1e6 * maxUsd * own) / rounds) / 1e6;
}
