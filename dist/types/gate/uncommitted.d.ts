import type { JobContext } from '../support/context.ts';
import type { SubjectWork } from './subject.ts';
export declare function withWorkingTree<Result>(context: JobContext, baseName: string | undefined, work: SubjectWork<Result>): Promise<Result>;
/** Inside a repository, a diff that fits HEAD is judged with all that the repository can tell. */
export declare function withDiff<Result>(context: JobContext, diff: Uint8Array | string, work: SubjectWork<Result>): Promise<Result>;
