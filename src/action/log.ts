import * as core from '@actions/core';
import type { ProgressEvent } from '../support/context.ts';
import { mapStrings } from '../support/json.ts';
import { oneLine, truncate, visibleText, withoutWorkflowCommands } from '../support/text.ts';

export type Level = 'error' | 'warning' | 'notice';

/** Whatever is given to it is printed without secrets, and cannot be taken for a workflow command. */
export interface Log {
  info: (text: string) => void;
  annotate: (level: Level, text: string, place?: { title?: string; file?: string; startLine?: number }) => void;
  /** Says why the step fails, and makes it fail. */
  fail: (text: string) => void;
  onProgress: (event: ProgressEvent) => void;
  scrub: (text: string) => string;
}

/** The runner cuts an annotation at this length. */
const LONGEST_ANNOTATION = 4096;

export function createLog(scrub: (text: string) => string): Log {
  const clean = (text: string): string => withoutWorkflowCommands(scrub(visibleText(text)));
  const info = (text: string): void => core.info(clean(text));
  const annotate: Log['annotate'] = (level, text, place = {}) =>
    core[level](truncate(clean(text), LONGEST_ANNOTATION), mapStrings(place, clean));
  return {
    info,
    annotate,
    scrub,
    fail: (text) => core.setFailed(truncate(clean(text), LONGEST_ANNOTATION)),
    onProgress(event) {
      if (event.type === 'warning') annotate('warning', event.message);
      else info(event.type === 'step' ? event.message : oneLine(`${event.label}: ${event.state}`));
    },
  };
}
