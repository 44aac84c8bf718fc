import type { Column, Sheet } from '../sheet.ts';
import { type Content, type Markup } from './markup.ts';
interface TableOptions<Row> {
    /** Names the table for a screen reader. */
    label: string;
    /** Shows a cell as more than its text, such as a link. Undefined leaves it as it is. */
    decorate?: (text: string, row: Row, column: Column<Row>, position: number) => Content;
}
/** The page's script makes it sortable and adds its filter. Without the script it is a plain table. */
export declare function table<Row>({ columns, rows, notes }: Sheet<Row>, { label, decorate }: TableOptions<Row>): Markup;
export {};
