import type { RunRecord } from '../../record/schema.ts';
import type { Comparison } from '../../stats/compare.ts';
import type { CellStatistics, SetupStatistics, Summary } from '../../stats/summary.ts';
import { type Sheet } from '../sheet.ts';
export declare function setupSheet({ setups }: Summary): Sheet<SetupStatistics>;
export declare function comparisonSheet({ comparisons }: Summary): Sheet<Comparison>;
export type TaskRow = [task: string, cells: CellStatistics[]];
/** Tasks down, setups across. */
export declare function taskSheet({ setups, cells }: {
    setups: {
        agent: string;
    }[];
    cells: CellStatistics[];
}): Sheet<TaskRow>;
/** "3 tasks × 2 setups × 5 trials". */
export declare function describeScope({ attempts, setups, benchmark }: RunRecord): string;
/** What the reader must know before trusting the figures. */
export declare function cautionsOf({ interrupted, notes, attempts }: RunRecord): string[];
