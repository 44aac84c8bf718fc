import type { Secret } from './secretlint.ts';
/** The credentials in some lines of a file. The rule set is loaded only for text that could hold one. */
export declare function findSecrets(path: string, lines: string[]): Promise<Secret[]>;
/** A message may quote a test's title or a command, and those may hold a credential. */
export declare function redact(message: string): Promise<string>;
