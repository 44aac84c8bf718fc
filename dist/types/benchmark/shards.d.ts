/** GitHub's limit on the jobs of one matrix. */
export declare const MOST_SHARDS = 256;
/** `index` counts from 1. */
export interface Shard {
    index: number;
    total: number;
}
export declare function parseShard(text: string): Shard;
/** A shard's part of a list. Neighbours stay together, so that few shards have to set up the same task. */
export declare function takeShard<Item>(items: readonly Item[], shard: Shard | undefined): Item[];
/** A shard's part of the budget, in proportion to its work. Rounding down keeps the sum within the whole. */
export declare function shareOfBudget(maxUsd: number, rounds: number, shard: Shard): number;
