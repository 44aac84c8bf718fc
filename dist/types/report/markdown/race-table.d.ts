import type { Standing } from '../../record/standings.ts';
export declare function raceTable(rows: readonly Standing[], winner: string | null | undefined, most: number): string;
/** A figure of our own making, such as "<$0.0001" or "~$0.42", as Markdown. */
export declare function figure(text: string): string;
