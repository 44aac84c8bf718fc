import type { FileDiff } from '../../git/diff-types.ts';
import { type Roles } from '../../roles/roles.ts';
/** The test files, if all that a patch does is to give their expectations other values. */
export declare function findUpdatedExpectations(files: FileDiff[], roles: Roles): string[] | undefined;
