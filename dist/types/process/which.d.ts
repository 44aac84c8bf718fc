import type { Environment } from '../support/context.ts';
/** The folders of PATH. Relative ones are left out: they would resolve inside the code under test. */
export declare function pathFolders(env: Environment): string[];
/** Where a program is, given its name on PATH or its absolute path. */
export declare function findExecutable(name: string, env: Environment): string | undefined;
