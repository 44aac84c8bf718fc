import type { Language } from '../languages/language.ts';
export type Strength = 'trivial' | 'weak' | 'sound';
export declare function isAssertion(code: string, { tests }: Language): boolean;
/** The statement is given as its essence: no spaces, double quotes and no closing semicolon. */
export declare function strengthOf(statement: string): Strength;
