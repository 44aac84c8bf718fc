import type { SavedRun } from '../../record/schema.ts';
import { type Content } from './markup.ts';
/** Renders a run's patch. */
export type PatchReader = (run: SavedRun, path: string) => Promise<Content>;
/** One for each page, which stays quick to open because its patches share an allowance of lines. */
export declare function createPatchReader(): PatchReader;
