import type { Files } from './files.ts';
import type { Script } from './steps.ts';
/** The commands with which the dev container readies a new clone. */
export declare function readDevContainer(tree: Files): Promise<{
    file: string;
    scripts: Script[];
} | undefined>;
