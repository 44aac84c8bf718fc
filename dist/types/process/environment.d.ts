import type { Environment } from '../support/context.ts';
import type { Command } from './types.ts';
/** Starts the name of the variable by which a command's orphans are found. */
export declare const MARKER_PREFIX = "PATCHRACE_COMMAND_";
export declare const CERTIFICATE_VARIABLES: string[];
export declare const PROXY_VARIABLES: string[];
/** Where toolchains are installed. Variables for what a tool writes, such as CARGO_HOME and GOPATH, stay behind. */
export declare const TOOLCHAIN_VARIABLES: string[];
export declare function isAlwaysPassed(name: string): boolean;
/** What every child may see of the caller's environment. Nothing in it points into a hidden folder. */
export declare function allowedEnvironment(env: Environment, hidden: string[]): Record<string, string>;
export declare function commandEnvironment(command: Command, from: {
    caller: Environment;
    allowed: Record<string, string>;
    temporaryFolder: string;
}): Record<string, string>;
/** The named variables that are set. */
export declare function pick(env: Environment, names: string[]): Record<string, string>;
