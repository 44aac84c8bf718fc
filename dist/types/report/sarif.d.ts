import type { RunRecord } from '../record/schema.ts';
/** The gate's findings as SARIF 2.1.0, for code scanning and editors. */
export declare function renderSarif({ gate, version }: RunRecord): string;
