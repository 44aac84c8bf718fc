export interface Span {
    start: number;
    end: number;
}
export interface Splice extends Span {
    text: string;
}
/** Applies edits that do not overlap. Those at one place keep their order. */
export declare function splice(original: string, edits: readonly Splice[]): string;
/** A key for an item that stays unique when several share a name, as overloads do. */
export declare function uniqueKey(taken: ReadonlyMap<string, unknown>, key: string): string;
