import type { Project } from './types.ts';
export interface Manager {
    program: string;
    lockFiles: string[];
    /** The arguments of an install: that holds to the lock file, that may depart from it, and that has none. */
    locked: string;
    loose: string;
    unlocked: string;
    /** The last to be tried: it resolves every version afresh where it can, and skips checks and install scripts. */
    lenient: string;
    /** The arguments that run a script in each member of a workspace. */
    inMembers: (script: string) => string;
    /** The scripts of the project's own that an install runs. */
    installScripts: string[];
}
export declare function chooseManager({ top, text }: Project, manifest: unknown): Promise<Manager>;
/** The installs to try, from the most faithful to the most forgiving. */
export declare function installCommands(manager: Manager, hasLock: boolean): string[];
/** `bun test` is Bun's own runner, whatever the script says. */
export declare function runScript({ program }: Manager, script: string): string;
