import type { Interval } from '../stats/intervals.ts';
export type SheetFormat = 'terminal' | 'markdown';
export interface Column<Row> {
    title: string;
    align?: 'right';
    cell: (row: Row) => string;
    /** What a page sorts by, where the cell does not start with that number. */
    sortBy?: (row: Row) => number | null;
}
export interface Sheet<Row> {
    columns: Column<Row>[];
    rows: readonly Row[];
    notes?: (string | false)[];
}
/** Marks a row with too little data. */
export declare const THIN_MARK = "\u2020";
export declare function renderSheet<Row>({ columns, rows, notes }: Sheet<Row>, format: SheetFormat): string;
/** A row's name with its model, where the name does not already say it. */
export declare function nameWithModel({ agent, model }: {
    agent: string;
    model: string | null;
}): string;
export declare function formatInterval({ low, high }: Interval, format: (value: number) => string): string;
