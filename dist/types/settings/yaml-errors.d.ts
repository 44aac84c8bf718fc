import type { YAMLError } from 'yaml';
import type { PatchraceError } from '../support/errors.ts';
/** Names the causes that the parser cannot: mostly what pasting from a web page leaves. */
export declare function syntaxError({ code, message }: YAMLError, line: string, place: string): PatchraceError;
