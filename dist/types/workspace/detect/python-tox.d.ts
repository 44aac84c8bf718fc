import type { Project } from './types.ts';
export interface Tox {
    /** An environment of the project's list, with whichever Python is there. */
    environment: string;
    /** What that environment installs, as pip takes it. */
    requirements: string[];
}
/** `py{39,310}-a, b` names `py39-a`, `py310-a` and `b`. */
export declare function expandNames(list: string): string[];
export declare function readTox({ text }: Project): Promise<Tox | undefined>;
