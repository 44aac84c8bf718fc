import type { TreeReader } from '../git/diff-types.ts';
import { type Reference } from './references.ts';
export interface User {
    path: string;
    text: string;
    references: Reference[];
    /** `undecided` is a helper by its name, which is part of the product if the product uses it. */
    side: 'product' | 'tests' | 'undecided';
}
export interface Usage {
    byProduct: boolean;
    /** The tests and helpers that import or read it. */
    tests: User[];
}
/** What holds or runs tests although no name shows it. */
export interface KnownTests {
    files: ReadonlySet<string>;
    commands: readonly string[];
}
export declare function findUsage(tree: TreeReader, paths: readonly string[], known: KnownTests): Promise<Map<string, Usage>>;
/** Whether a test runs any of the project's code besides a file. One that only uses that file is a test of it. */
export declare function exercisesCode(tree: TreeReader, { path, references, text }: User, file: string): Promise<boolean>;
