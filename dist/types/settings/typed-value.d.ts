import { PatchraceError } from '../support/errors.ts';
/** `place` is a file and line, or the name of a source that has no lines. */
export type TypedValue = {
    place: string;
} & ({
    kind: 'empty';
} | {
    kind: 'text';
    text: string;
} | {
    kind: 'list';
    items: TypedValue[];
} | {
    kind: 'map';
    entries: TypedEntry[];
});
export interface TypedEntry {
    key: string;
    place: string;
    value: TypedValue;
}
/** Flags, Action inputs or a program's object in the same form. */
export declare function typedValue(value: unknown, place: string): TypedValue;
export declare function inputError(place: string, cause: string, remedy: string): PatchraceError;
export declare function quoted(text: string): string;
