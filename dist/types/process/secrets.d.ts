import type { Environment } from '../support/context.ts';
/**
 * Makes a function that masks the values of secret-looking variables, of `names`, and `values`,
 * as they are and in base64, JSON and URL encoding.
 */
export declare function createScrubber(env: Environment, extra?: {
    names?: string[];
    values?: string[];
}): (text: string) => string;
/** Whether a variable should be kept from code that is not trusted. It suspects more than masking does. */
export declare function mayBeSecret(name: string, env: Environment): boolean;
/** The password of a service on this machine, alone or in its address, opens nothing that outlasts the job. */
export declare function isLoopbackPassword(name: string, env: Environment): boolean;
/** Whether a value holds a URL with a user name, token or password in it. */
export declare function hasUrlCredentials(value: string): boolean;
