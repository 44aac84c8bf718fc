import type { BenchmarkPlan } from '../../benchmark/plan.ts';
import type { RunRecord } from '../../record/schema.ts';
import { type Links } from '../markdown/links.ts';
import { type Section } from '../markdown/section.ts';
export declare function titleOf({ kind }: RunRecord): string;
/** A benchmark for a terminal. */
export declare function renderBenchmark(record: RunRecord): string;
/** A benchmark for a comment, a step summary or a Markdown file. */
export declare function benchmarkSection(record: RunRecord, links?: Links): Section;
export declare function renderBenchmarkPlan({ attempts, agents, concurrency, maxCostUsd }: BenchmarkPlan): string;
