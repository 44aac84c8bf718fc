import type { Statistics } from '../../stats/describe.ts';
import { type Content } from './markup.ts';
type Row = Pick<Statistics, 'solveRate' | 'solveRateInterval' | 'meanCost'> & {
    agent: string;
};
/** Solve rate against mean cost. Places are percentages, so that the text keeps its size on a phone. */
export declare function costChart(rows: readonly Row[]): Content;
export {};
