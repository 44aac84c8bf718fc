import type { Language } from './language.ts';
export declare const UNPARSED: Language[];
