import type { TreeReader } from '../../git/diff-types.ts';
import { type Found } from './projects.ts';
import { type LearntStep } from './steps.ts';
/** Steps from one place. `install` ends with the last that installs something, and `build` comes before the first test. */
export interface Learnt extends Record<'install' | 'build' | 'test', LearntStep[]> {
    source: string;
    refused: string[];
    /** Its matrix gives the tests different arguments, so one combination may run only a part of them. */
    varies?: boolean;
}
export interface Lessons {
    copilot?: Learnt;
    devContainer?: Learnt;
    unreadable: string[];
    /** The jobs that test a project, the likeliest first. */
    jobsFor: (project: Found | undefined) => Learnt[];
}
export declare function readLessons(source: TreeReader, changed: readonly string[]): Promise<Lessons>;
