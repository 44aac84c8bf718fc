import type { Environment } from '../support/context.ts';
/**
 * Copies a file or folder to a path that does not exist yet, keeping links, modes and times.
 * The system's cp is several times faster than fs.cp on a node_modules, and shares blocks where the disk can.
 */
export declare function copyPath(from: string, to: string, env: Environment): Promise<void>;
/** The system's rm is several times faster than fs.rm on a node_modules. */
export declare function removeLargeFolder(path: string, env: Environment): Promise<void>;
export declare function toolEnvironment({ PATH }: Environment): Record<string, string>;
