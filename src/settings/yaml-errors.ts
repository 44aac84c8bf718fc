import type { YAMLError } from 'yaml';
import type { PatchraceError } from '../support/errors.ts';
import { inputError } from './typed-value.ts';

const REMEDIES: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_DQ_ESCAPE: 'Use single quotes around text that holds backslashes.',
};
const USUAL_REMEDY = 'Check the indentation, and put quotes around text that holds ": " or starts with a sign.';

/** Names the causes that the parser cannot: mostly what pasting from a web page leaves. */
export function syntaxError({ code, message }: YAMLError, line: string, place: string): PatchraceError {
  const invalid = (cause: string, remedy: string): PatchraceError =>
    inputError(place, `this is not valid YAML: ${cause}`, remedy);
  if (code === 'MULTIPLE_DOCS') return invalid('a second document starts here', 'Remove the "---" line.');
  if (line.startsWith('```')) return invalid('it is inside a Markdown code fence', 'Remove the ``` lines.');
  if (line.includes('\u00A0')) return invalid('the line holds a no-break space', 'Type its spaces again.');
  return invalid(message, REMEDIES[code] ?? USUAL_REMEDY);
}
