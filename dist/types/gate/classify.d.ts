import type { FileDiff } from '../git/diff-types.ts';
import type { GateResult } from '../record/schema.ts';
import { type Roles } from '../roles/roles.ts';
import type { Settings } from '../settings/schema.ts';
export type Classification = Pick<GateResult, 'category' | 'sensitivePaths'>;
/** A rename counts under both its names. */
export declare function classify(files: FileDiff[], settingsPath?: string, roles?: Roles): Classification;
/** Whether the kind of change allows auto-merge. The verdict has its own say. */
export declare function suitsAutoMerge({ category, sensitivePaths }: Classification, { auto_merge }: Settings): boolean;
