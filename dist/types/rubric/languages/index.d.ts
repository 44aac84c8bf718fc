import type { Language } from './language.ts';
/** Undefined for a file that is not source code. */
export declare function languageOf(path: string): Language | undefined;
