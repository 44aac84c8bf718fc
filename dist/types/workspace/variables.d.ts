import { type Repository } from '../git/run.ts';
import type { Environment } from '../support/context.ts';
export interface WithheldVariable {
    name: string;
    why: 'secret' | 'own-machine' | 'outside' | 'new';
    /** The files that seem to read it. */
    readers: string[];
}
export interface Variables {
    /** Names, beyond those of `test_env`. */
    passed: string[];
    withheld: WithheldVariable[];
    /** Those that no file names. Code may still put such a name together. */
    unnamed: string[];
}
export interface VariablesRequest {
    store: Repository;
    checkout?: string;
    env: Environment;
    /** The base's tree, since a change must not be able to ask for a variable, and the tree under test. */
    trees: {
        trusted: string;
        start: string;
    };
    testEnv?: string[];
}
export declare function sortVariables({ store, checkout, env, trees, testEnv, }: VariablesRequest): Promise<Variables>;
/** The values for a worktree. A path into the checkout would have the tests use the checkout's code. */
export declare function valuesFor(names: string[], env: Environment, checkout: string | undefined, directory: string): Record<string, string>;
