import { type Rule } from '../rule.ts';
export declare const testLocation: Rule;
