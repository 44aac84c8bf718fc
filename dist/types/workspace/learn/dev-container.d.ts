import type { TreeReader } from '../../git/diff-types.ts';
import type { Script } from './steps.ts';
/** The commands with which the dev container readies a new clone. */
export declare function readDevContainer(tree: TreeReader): Promise<{
    file: string;
    scripts: Script[];
} | undefined>;
