import type { Environment } from '../support/context.ts';
/** A secret that a workflow does not have arrives as an empty string, which is no key. */
export declare function signingKey(env: Environment): string | undefined;
/** The content of record.sig. The record lists its files' digests, so this covers them too. */
export declare function sign(recordBytes: string | Uint8Array, key: string): string;
export declare function signatureMatches(recordBytes: Uint8Array, signature: string, key: string): boolean;
