import type { Verification } from '../../history/verify.ts';
import type { RunCheck } from '../../record/store-verify.ts';
import { oneLine, plural } from '../../support/text.ts';

export function renderVerification({ runs }: Verification): string {
  const count = (status: RunCheck['status']): number => runs.filter((run) => run.status === status).length;
  const intactWith = (signature: RunCheck['signature']): number =>
    runs.filter((run) => run.status === 'intact' && run.signature === signature).length;
  const phrase = (amount: number, text: string): string[] => (amount === 0 ? [] : [`${amount} ${text}`]);

  const findings = runs.flatMap(({ id, status, problems }) =>
    status === 'unfinished'
      ? `${id}: unfinished, so there is no record to check`
      : problems.map(({ path, message }) => `${id}: ${path} ${message}`),
  );
  const totals = [
    ...phrase(count('intact'), 'intact'),
    ...phrase(count('altered'), 'altered or damaged'),
    ...phrase(count('unknown'), 'in a newer format (upgrade patchrace)'),
    ...phrase(count('unfinished'), 'unfinished'),
  ];
  const signatures = [
    ...phrase(intactWith('valid'), 'signed with this key.'),
    ...phrase(intactWith('unchecked'), 'signed, but not checked: set PATCHRACE_SIGNING_KEY.'),
    ...phrase(intactWith('none'), 'not signed, so an edit to record.json itself would go unseen.'),
  ];
  return [...findings, `Checked ${plural(runs.length, 'run')}: ${totals.join(', ')}.`, ...signatures]
    .map(oneLine)
    .join('\n');
}
