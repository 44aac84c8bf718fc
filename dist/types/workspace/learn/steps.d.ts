import type { TreeReader } from '../../git/diff-types.ts';
import type { Step } from './line.ts';
import { type Purpose } from './purpose.ts';
export interface Script {
    text: string;
    /** Relative to the top of the tree. */
    folder: string;
    env: Record<string, string>;
    /** Why it cannot run here, such as `needs a secret`. */
    flaw?: string;
    /** The job goes on if it fails. */
    mayFail?: boolean;
}
export interface LearntStep extends Step {
    purpose: Exclude<Purpose, 'aside'>;
    /** The programs that it runs, also through scripts. */
    programs: string[];
}
export interface Steps {
    steps: LearntStep[];
    /** Each names a command and says why it is not taken. */
    refused: string[];
}
export declare function toSteps(tree: TreeReader, scripts: readonly Script[]): Promise<Steps>;
