import type { TreeReader } from '../../git/diff-types.ts';
import type { Environment } from '../../support/context.ts';
export interface Commands {
    /** The tool that manages the project, such as `pnpm` or `uv`. */
    kind: string;
    setup?: string;
    /** What an install runs of the project's own, for a tree whose packages are copied instead. `false` if only an install will do. */
    afterCopy?: string | false;
    test?: string;
    /** The file that gave it away. */
    evidence: string;
    /** What to try next, in order, if these commands turn out not to work. */
    fallbacks?: Pick<Commands, 'setup' | 'test'>[];
    /** Its tests include those of this ecosystem's projects in folders below it, as a workspace's do. */
    holdsMembers?: boolean;
}
/** One folder of a repository, seen as if it were the whole tree. Its commands will run in that folder. */
export interface Project {
    tree: TreeReader;
    env: Environment;
    /** The names at the top of the tree. */
    top: ReadonlySet<string>;
    /** A file's text, or undefined when there is none. */
    text: (path: string) => Promise<string | undefined>;
}
export interface Ecosystem {
    /** Matches the paths of code in its languages. */
    sources: RegExp;
    /** Matches the names of its package managers, interpreters and test runners, as a CI job calls them. */
    programs: RegExp;
    /** Matches the paths of its manifests and lock files. */
    dependencyFiles: RegExp;
    detect: (project: Project) => Commands | undefined | Promise<Commands | undefined>;
}
