import type { CellStatistics, Summary } from '../../stats/summary.ts';
import { type Content, type Markup } from './markup.ts';
export declare function summaryTables(summary: Summary): Content;
/** Tasks against setups, shaded by solve rate. */
export declare function taskGrid(results: {
    setups: {
        agent: string;
    }[];
    cells: CellStatistics[];
}): Markup;
