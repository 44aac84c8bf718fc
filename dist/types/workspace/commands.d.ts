import { type SurveyRequest } from './learn/survey.ts';
import { type Tools } from './learn/tools.ts';
export declare const DEFAULT_TEST_TIMEOUT = 1800;
/** How a tree's dependencies get there: by a command, by copying the checkout's, or not at all. */
export interface SetupPlan {
    command?: string;
    source?: string;
    copy: string[];
    /** Package managers to install before the command. */
    tools?: Tools;
    pythonRoots: string[];
    /** The folders whose node_modules and virtual environment the commands use. */
    folders: string[];
}
export interface CommandPlan {
    /** The same for the same guess in another tree. */
    id: string;
    setup: SetupPlan;
    test?: string;
    /** Where the test command was found. Undefined for the user's own. */
    testSource?: string;
    lint?: string;
    /** The `working_directory`; '' is the top. */
    folder: string;
    isFromCi: boolean;
    /** The change has code that these tests may not reach. */
    leavesCodeOut: boolean;
    /** What was chosen for the user, in words. */
    notes: string[];
    /** Why the guesses before this one were not kept. They are among the notes too. */
    passedOver?: string[];
}
export interface PlanRequest extends SurveyRequest {
    checkout?: string;
}
export declare const NO_COMMANDS: CommandPlan;
/** A user's line, as it is run from the top of the tree. */
export declare function inFolder(folder: string, line: string | undefined): string | undefined;
/** The different plans that are worth a try. There is always one. */
export declare function listPlans(request: PlanRequest): Promise<[CommandPlan, ...CommandPlan[]]>;
/** The same guess for a tree with other dependencies. */
export declare function planAgain(request: PlanRequest, plan: CommandPlan): Promise<SetupPlan>;
