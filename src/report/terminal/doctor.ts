import picocolors from 'picocolors';
import type { Diagnosis } from '../../support/diagnosis.ts';
import { oneLine, plural, visibleText } from '../../support/text.ts';

export function renderDiagnosis({ checks }: Diagnosis, { color }: { color: boolean }): string {
  const { green, yellow, red } = picocolors.createColors(color);
  const marks = { ok: green('ok     '), warning: yellow('warning'), problem: red('problem') };
  const width = Math.max(...checks.map(({ name }) => oneLine(name).length));
  const row = (mark: string, name: string, text: string): string =>
    `${mark}  ${oneLine(name).padEnd(width)}  ${oneLine(text)}`;
  const indent = ' '.repeat('problem'.length + width + 4);
  const rows = checks.flatMap((check) => {
    // A problem may go on with a command's output.
    const [first = '', ...more] =
      check.status === 'ok' ? [check.message] : visibleText(check.message).trimEnd().split('\n');
    return [
      row(marks[check.status], check.name, first),
      ...more.map((line) => `${indent}| ${line}`.trimEnd()),
      ...(check.status === 'ok' ? [] : [indent + oneLine(check.remedy)]),
    ];
  });
  const count = (wanted: string): string => plural(checks.filter(({ status }) => status === wanted).length, wanted);
  return [...rows, '', `${count('problem')}, ${count('warning')}.`].join('\n');
}
