/** One line of plain text for use inside an HTML element, such as `<summary>`. It links nothing and pings nobody. */
export declare function htmlText(text: string, limit?: number): string;
/** One line of plain text for a paragraph, heading, list item or table cell. It links nothing and pings nobody. */
export declare function inline(text: string, limit?: number): string;
/** A code span. In a table cell use `inline`, since a pipe would end the cell. */
export declare function code(text: string, limit?: number): string;
export declare function codeBlock(text: string, language?: string): string;
export declare function diffBlock(patch: string): string;
