import picocolors from 'picocolors';
import type { Diagnosis } from '../../support/diagnosis.ts';
import { oneLine, plural } from '../../support/text.ts';

export function renderDiagnosis({ checks }: Diagnosis, { color }: { color: boolean }): string {
  const { green, yellow, red } = picocolors.createColors(color);
  const marks = { ok: green('ok     '), warning: yellow('warning'), problem: red('problem') };
  const width = Math.max(...checks.map(({ name }) => oneLine(name).length));
  const row = (mark: string, name: string, text: string): string =>
    `${mark}  ${oneLine(name).padEnd(width)}  ${oneLine(text)}`;
  const rows = checks.flatMap((check) => [
    row(marks[check.status], check.name, check.message),
    ...(check.status === 'ok' ? [] : [row(' '.repeat('problem'.length), '', check.remedy)]),
  ]);
  const count = (wanted: string): string => plural(checks.filter(({ status }) => status === wanted).length, wanted);
  return [...rows, '', `${count('problem')}, ${count('warning')}.`].join('\n');
}
