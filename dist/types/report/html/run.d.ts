import type { SavedRun } from '../../record/schema.ts';
import { type Content } from './markup.ts';
import { type PatchReader } from './patch.ts';
/** A saved run of any kind as one HTML file that loads nothing. */
export declare function renderRunReport(run: SavedRun): Promise<string>;
export declare function runView(run: SavedRun, readPatch: PatchReader): Promise<Content>;
