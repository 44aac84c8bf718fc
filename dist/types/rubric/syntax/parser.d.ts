import type { Grammar } from '../../support/assets.ts';
import type { NodeTypes } from '../languages/language.ts';
import { type Outline } from './outline.ts';
/** Undefined when the text is too tangled to parse. */
export declare function parseOutline(text: string, grammar: Grammar, types: NodeTypes): Promise<Outline | undefined>;
export declare function isValidSyntax(text: string, grammar: Grammar): Promise<boolean>;
