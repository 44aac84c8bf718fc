import type { Environment } from '../support/context.ts';
/** The named variables that are set. A secret that a workflow lacks arrives as an empty string. */
export declare function pick(env: Environment, names: string[]): Record<string, string>;
export declare function firstSet(env: Environment, names: string[]): string | undefined;
/** The host of a configured base URL, or else the provider's own. */
export declare function hostsOf(baseUrl: string | undefined, defaults: string[]): string[];
export declare function isWebUrl(text: string): boolean;
/** A file in a CLI's own folder, which a variable may have moved from its usual place under HOME. */
export declare function userFile(env: Environment, variable: string, usualFolder: string, path: string): string;
/** One variable serves several CLIs, of which some add the API's version to it and some expect it there. */
export declare function withApiVersion(baseUrl: string, version: string): string;
export declare function withoutApiVersion(baseUrl: string): string;
