import type { Dependency } from './ecosystem.ts';
/** The table at a path of keys; empty if there is none. */
export declare function tableAt(data: unknown, ...keys: string[]): Record<string, unknown>;
export declare function textOf(value: unknown): string | undefined;
/** A table of names, each with a version or with a table that holds one. */
export declare function dependenciesIn(table: Record<string, unknown>, isImported: boolean): Dependency[];
export declare function parseToml(text: string): Promise<unknown>;
/** Every element of one of the names, at any depth, with its attributes and children as keys. */
export declare function xmlElements(text: string, names: string[]): Promise<Record<string, unknown>[]>;
