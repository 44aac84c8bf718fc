export interface Table {
    header: string[];
    rows: string[][];
    align?: ('left' | 'right')[];
}
/** Aligned columns for a terminal, with no final newline. Cells may be coloured; pass untrusted text through `oneLine`. */
export declare function renderTable({ header, rows, align }: Table): string;
