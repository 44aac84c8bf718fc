import { type Repository } from '../git/run.ts';
import { type RoleEvidence } from '../roles/roles.ts';
export interface Candidate {
    base: string;
    head: string;
    subject: string;
    shape: 'merge' | 'commit' | 'rebased';
    /** Why it cannot be a task, as far as git alone can tell. */
    dropped?: string;
}
/** The changes among the last `depth` commits of a branch, newest first. */
export declare function findCandidates(repository: Repository, ref: string, depth: number, settings?: RoleEvidence['settings']): Promise<Candidate[]>;
