import type { Slot } from '../slot.ts';
import type { Part } from './seed.ts';
type Roots = Record<Part['root'], string>;
/** Puts the parts in place. The function that it returns takes the folders among them back. */
export declare function moveIn(view: Slot, parts: Part[], roots: Roots): () => void;
export {};
