import type { RunRecord } from '../../record/schema.ts';
type Cell = string | number | null | undefined;
/** One row for each attempt. What is unknown is an empty cell. */
export declare function renderCsv({ attempts }: RunRecord): string;
/** A spreadsheet runs a cell that starts like a formula, and in some locales splits cells at a semicolon. */
export declare function csvCell(value: Cell): string;
export {};
