import { type RunOutline } from '../../history/outline.ts';
import { type Column, type SheetFormat } from '../sheet.ts';
export declare const RUN_COLUMNS: Column<RunOutline>[];
/** `total` is how many runs matched, of which these are the newest. */
export declare function renderRuns(runs: readonly RunOutline[], format: SheetFormat, total?: number): string;
export declare function subjectOf(run: RunOutline): string;
