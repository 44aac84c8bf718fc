import type { Command, CommandResult } from '../../process/types.ts';
import type { SetupError } from '../../workspace/setup.ts';
export interface TestCase {
    /** Unique in a run and the same in every copy of the tree, such as `test/a.test.js > parser > reads a list`. */
    name: string;
    /** The name without its file, by which a moved test is recognised. */
    title: string;
    /** Relative to the tree, where the runner tells it. For Go, the package's folder. */
    file?: string;
    status: 'passed' | 'failed' | 'skipped';
    /** `load` stands for a whole file or package that did not load, compile or run to its end. */
    failure?: {
        kind: 'assertion' | 'error' | 'load';
        message: string;
        /** More of a message that was cut. */ detail?: string;
    };
    /** The case stands for a hook or a group of tests. It is listed only while it fails, and is gone once mended. */
    group?: boolean;
    /** It ran after a stage had failed, where the command as written would have ended. */
    followsFailure?: boolean;
    /** For a stage that failed: its exit code, and whether all that it lacked was coverage. */
    exitCode?: number | null;
    isThreshold?: boolean;
}
/** One part of a command, or of a package script that it runs, between two `&&`. */
export interface Stage {
    text: string;
    /** Where it ran, relative to the tree. */
    folder: string;
    exitCode: number | null;
    /** `failed` is a failure that no failing test explains. */
    ending: 'passed' | 'failed' | 'tests-failed';
    hasTests: boolean;
    /** It failed, and may hold steps that it never came to. */
    mayHideMore: boolean;
    /** The files of its tests. */
    files?: string[];
    /** It wrote in the tree, as a build does and a linter does not. */
    writes?: boolean;
    /** The stages that started it, such as `npm test`. */
    within?: StageName[];
}
export type StageName = Pick<Stage, 'text' | 'folder'>;
export interface TestRun {
    result: CommandResult;
    /** The runners that reported. Empty when the exit code is all there is. */
    runners: string[];
    /** A probe saw a runner that can run a selection, whichever report was read. */
    canSelect?: boolean;
    tests: TestCase[];
    stages: Stage[];
    /** Set when the command never started. */
    setupFailed?: SetupError;
    /** False when a runner started and never reached its end. */
    complete: boolean;
    /** Parts of the assertion library or the runner that were replaced during the run, such as `assert.equal`. */
    replaced: string[];
    /** Why `test_report` could not be read, and what to do about it. */
    reportProblem?: string;
    /** The files and folders of the tree that a whole run wrote to, caches aside. */
    written?: string[];
}
/** A part of the suite to run. A runner may run more than this, but never less. */
export interface Selection {
    /** The `title` of each wanted test, by its `file`. An empty list stands for all of that file's tests. */
    tests: Record<string, string[]>;
    /** Files that are known to hold tests, none of them wanted. */
    otherFiles: string[];
    skippedStages: StageName[];
}
export interface TestRunRequest {
    /** The user's shell line. */
    command: string;
    /** The tree under test. */
    directory: string;
    /** An empty folder outside the tree, for report files. */
    reportDirectory: string;
    /** The `test_report` setting. */
    reportGlob?: string;
    /** Where the command runs, relative to the tree. `reportGlob`, and the paths in its files, may start there. */
    workingDirectory?: string;
    /** With false only the stages are read. */
    readsTests?: boolean;
    selection?: Selection;
    /** The variables that the command gets anyway, so that a runner adds to NODE_OPTIONS or PYTHONPATH and knows PATH. */
    env: Readonly<Record<string, string>>;
    /** Runs a line in the tree, isolated. */
    execute: (command: Pick<Command, 'command' | 'userText' | 'env' | 'pathPrefix' | 'writable' | 'readable' | 'onLine'>) => Promise<CommandResult>;
}
/** A case as a runner tells it: paths may be absolute and titles need not be unique. */
export interface RawCase extends Pick<TestCase, 'file' | 'status' | 'failure' | 'group'> {
    /** From the outermost group to the test. Empty when the case stands for the whole file. */
    titles: string[];
}
/** What one runner process, or one report file, said. */
export interface Report {
    runner: string;
    cases: RawCase[];
    complete: boolean;
    replaced: string[];
    /** The id of the stage that it came from. */
    stage?: string;
    followsFailure?: boolean;
    /** The build tool that ran these tests also failed at something else, such as a linter. */
    failsOtherwise?: boolean;
}
/** A way into the runners of one toolchain. */
export interface Probe {
    /** Variables to set, given those that the command gets anyway. */
    env?: (env: TestRunRequest['env']) => Record<string, string>;
    /** By program name: shell lines to run before it starts. */
    shims: Record<string, string>;
    /** Shell lines to run before the command, for a tool that takes its hooks from HOME, which is new for each run. */
    prelude?: (request: TestRunRequest) => string;
    reports?: ToolReports;
    /** The runners, by the name that they report under, that can run a selection. */
    selects?: readonly string[];
}
/** A runner's own report files, which it is told to write to `$PATCHRACE_REPORTS/<runner>/`. */
export interface ToolReports {
    runner: string;
    /** `directory` is the tree, for finding the file that holds a test. A file may hold several runs. */
    parse: (text: string, directory: string) => Parsed | Parsed[] | Promise<Parsed | Parsed[]>;
}
export type Parsed = Pick<Report, 'cases' | 'complete' | 'failsOtherwise'>;
/** `writtenAt` is the file's ctime in nanoseconds. */
export type FileReport = Report & {
    writtenAt: bigint;
};
export interface ReportFormat {
    name: string;
    recognises: (text: string) => boolean;
    parse: (text: string) => Parsed;
}
