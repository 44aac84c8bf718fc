export declare const SCHEMA_VERSION = 1;
/** Best first. The last two are unranked and out of all statistics. */
export declare const OUTCOMES: readonly ["solved", "passed", "failed", "no-change", "disqualified", "error", "stopped"];
export type Outcome = (typeof OUTCOMES)[number];
export declare function isRanked(outcome: Outcome): boolean;
export declare const SCORE_PARTS: readonly ["tests", "verify", "rubric", "lint", "exit", "time", "lines"];
export type ScorePart = (typeof SCORE_PARTS)[number];
export declare const DIMENSIONS: readonly ["minimal-diff", "convention-adherence", "dependency-hygiene", "scope-discipline", "idiomatic-patterns"];
export type Dimension = (typeof DIMENSIONS)[number];
/** Worst first. */
export declare const REVIEW_SEVERITIES: readonly ["critical", "error", "warning", "info"];
export type ReviewSeverity = (typeof REVIEW_SEVERITIES)[number];
/** The name under which a replayed pull request's own patch stands on the board. */
export declare const PULL_REQUEST_ENTRY = "pull-request";
/** What a run spends its time on, in order. */
export declare const PURPOSES: readonly ["setup", "start", "base", "agents", "patches", "reruns", "proof", "tricks", "cross-tests", "lint"];
export type Purpose = (typeof PURPOSES)[number];
/** What gives way to a time limit. */
export declare const DROPPABLE: readonly ["cross-tests", "proof", "agent-time"];
export type Droppable = (typeof DROPPABLE)[number];
