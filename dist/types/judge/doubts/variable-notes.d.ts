import type { WithheldVariable } from '../../workspace/variables.ts';
import type { Workspace } from '../../workspace/workspace.ts';
/** The job holds the model providers' keys for the agents, and tests that would spend money with them are meant to skip. */
export declare function wantedVariables({ variables }: Workspace): WithheldVariable[];
/** Which variables the tests get without being asked for, and which they seem to want and do not get. */
export declare function describeVariables(workspace: Workspace): string[];
