import type { BaseTarget, Change } from '../git/change.ts';
import type { FileDiff } from '../git/diff-types.ts';
import type { Repository } from '../git/run.ts';
import type { RunRecord } from '../record/schema.ts';
import type { JobContext } from '../support/context.ts';
export type GateSource = {
    change: Change;
} | {
    diff: Uint8Array | string;
} | {
    workingTree: {
        base?: string;
    };
};
/** Two commits or trees, and the repository in which they can be read. */
export interface Sides {
    repository: Repository;
    base: string;
    head: string;
    /** The commit that `head` stands on, when it is a tree. */
    parent?: string;
    /** A function, since only tests and lint need it. */
    findTarget?: () => Promise<BaseTarget>;
}
export interface Subject {
    /** A function, so that a caller can read the settings meanwhile. */
    readFiles: () => Promise<FileDiff[]>;
    /** Missing for a diff that belongs to no repository here. */
    sides?: Sides;
    change?: RunRecord['change'];
    notes: string[];
}
export type SubjectWork<Result> = (subject: Subject) => Promise<Result>;
/** Uncommitted sides live in a scratch folder, and only until `work` is done. */
export declare function withSubject<Result>(context: JobContext, source: GateSource, work: SubjectWork<Result>): Promise<Result>;
export declare function changeSubject(repository: Repository, change: NonNullable<RunRecord['change']> & BaseTarget, findTarget?: Sides['findTarget']): Subject;
