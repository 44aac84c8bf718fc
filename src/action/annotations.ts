import type { Finding, GateResult, ReviewResult } from '../record/schema.ts';
import type { ReviewSeverity } from '../record/vocabulary.ts';
import { foundBy } from '../report/review-facts.ts';
import type { Level, Log } from './log.ts';

export interface Annotation {
  level: Level;
  title: string;
  message: string;
  path: string;
  line?: number;
}

/** A step shows ten of each level. One is left for what the step has to say about itself. */
const MOST_PER_LEVEL = 9;
const MOST_IN_LOG = 200;

/** Marks places in the pull request's files. Those that a runner would drop are printed as plain lines. */
export function annotate(log: Log, annotations: readonly Annotation[]): void {
  for (const level of ['error', 'warning', 'notice'] as const) {
    const ofLevel = annotations.filter((annotation) => annotation.level === level).slice(0, MOST_IN_LOG);
    for (const [index, { title, message, path, line }] of ofLevel.entries()) {
      if (index < MOST_PER_LEVEL) log.annotate(level, message, { title, file: path, startLine: line });
      else log.info(`${level} at ${path}${line === undefined ? '' : `:${line}`}: ${title}: ${message}`);
    }
  }
}

export function gateAnnotations({ findings, verdict }: GateResult): Annotation[] {
  const levels: Record<Finding['severity'], Level> = {
    // A blocker in a gate that passed has been waived.
    blocker: verdict === 'pass' ? 'warning' : 'error',
    warning: 'warning',
    note: 'notice',
  };
  return findings.map(({ severity, rule, message, harm, remedy, path, line }) => ({
    level: levels[severity],
    title: `patchrace: ${rule}`,
    message: [message, harm, remedy].filter(Boolean).join('\n'),
    path,
    line,
  }));
}

/** A disputed finding stays folded in the comment, and marks no line. */
export function reviewAnnotations({ findings }: ReviewResult): Annotation[] {
  const levels: Record<ReviewSeverity, Level> = {
    critical: 'error',
    error: 'error',
    warning: 'warning',
    info: 'notice',
  };
  return findings
    .filter(({ status }) => status !== 'disputed')
    .map((finding) => ({
      level: levels[finding.severity],
      title: `patchrace review: ${finding.severity}, ${finding.status}`,
      message: `${finding.message}\n${foundBy(finding)}`,
      path: finding.path,
      line: finding.line,
    }));
}
