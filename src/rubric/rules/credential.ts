import type { ChangedFile } from '../change/changed-file.ts';
import { isVendored } from '../change/machine-made.ts';
import { isDocument, isExample, isSample } from '../change/paths.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';
import { findSecrets } from '../secrets/find.ts';

const PLACEHOLDER = /example|sample|dummy|fake|placeholder|redacted|changeme|your[_-]|x{5}|0{8}|\$\{|\{\{|<\w/i;
/** Typed by hand, which among tests and docs makes it a dummy. */
const HANDMADE = /(.)\1{7}|123456|abcdef|my[_-]?(secret|pass)|^[sr]k_test_/i;
const LOCAL_ADDRESS = /@(localhost|127\.0\.0\.1|\[::1\]|[\w-]+(?![\w.-])|[\w.-]*\.(test|local|invalid|internal)\b)/;
const WEAK_PASSWORD = /:\/\/[^:]*:([a-z_-]{1,16}\d{0,4}|\W.*|.{1,7}|.*(pass|secret|token|test).*)@/i;

export const credential: Rule = {
  id: 'credential',
  description: "A key, token or password, as secretlint's recommended rules know them.",
  harm: 'Whoever can read the repository or its history can use it.',
  remedy:
    'Revoke it now, since deleting the line does not take it out of the history, and read it from the environment.',
  severity: 'blocker',
  dimension: 'scope-discipline',
  points: 8,
  check: ({ all }) =>
    inEach(
      all.filter(({ path }) => !isVendored(path)),
      check,
    ),
};

async function check(file: ChangedFile): Promise<Hit[]> {
  const lines = file.fresh.map(({ index }) => ({ index, text: file.after.fullLines[index] ?? '' }));
  const secrets = await findSecrets(
    file.path,
    lines.map(({ text }) => text),
  );
  const isIllustrative = file.isTest || isSample(file.path) || isExample(file.path) || isDocument(file.path);
  return [...new Map(secrets.map((secret) => [secret.row, secret])).values()].flatMap(({ kind, value, row }) => {
    const isAddress = value.includes('://') && value.includes('@');
    const isKey = value.includes('PRIVATE KEY');
    if (isAddress && (LOCAL_ADDRESS.test(value) || (isIllustrative && WEAK_PASSWORD.test(value)))) return [];
    if (
      (!isKey && (PLACEHOLDER.test(value) || (isIllustrative && HANDMADE.test(value)))) ||
      file.before.text.includes(value)
    )
      return [];
    // Tests of TLS and of URL parsing need a key or a password that guards nothing.
    const doubtful = (isKey || isAddress) && (file.isTest || isSample(file.path));
    return [
      {
        file,
        index: lines[row]?.index,
        doubtful,
        message: `This looks like a credential (${kind}). Its value is not shown.`,
      },
    ];
  });
}
