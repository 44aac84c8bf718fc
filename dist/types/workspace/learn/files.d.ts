import type { TreeReader } from '../../git/diff-types.ts';
/** A tree's workflows and the like. Every job and every combination of a matrix asks for the same few. */
export interface Files extends TreeReader {
    /** The first of these YAML or JSON files that is there, parsed. */
    parsed: (paths: readonly string[]) => Promise<{
        path: string;
        value: unknown;
    } | undefined>;
    /** The files that did not parse. */
    unreadable: Set<string>;
}
export declare function openFiles(tree: TreeReader): Files;
