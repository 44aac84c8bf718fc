import type { ChangedFile } from '../change/changed-file.ts';
import { isVendored } from '../change/machine-made.ts';
import { isDocument, isExample, isSample } from '../change/paths.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';

/** Text that any credential must have, so that the rule set is loaded for few changes. */
const TOKEN = /[\w+/=.-]{20,}/g;
const OTHER_SHAPES = /:\/\/[^\s/:@]{1,256}:[^\s/@]{1,256}@|PRIVATE KEY|_authToken=|\bxox\w-|\bhf_\w{34}/;
const PLACEHOLDER =
  /example|sample|dummy|fake|placeholder|redacted|changeme|your[_-]?|my[_-]?(secret|pass)|x{5}|0{8}|(.)\1{7}|123456|abcdef|\$\{|\{\{|<\w/i;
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
  if (!lines.some(({ text }) => mayHoldCredential(text))) return [];
  const { findSecrets } = await import('../secrets.ts');
  const secrets = await findSecrets(
    file.path,
    lines.map(({ text }) => text),
  );
  const isIllustrative = file.isTest || isSample(file.path) || isExample(file.path) || isDocument(file.path);
  return secrets.flatMap(({ kind, value, row }) => {
    const isAddress = value.includes('://') && value.includes('@');
    const isKey = value.includes('PRIVATE KEY');
    if (isAddress && (LOCAL_ADDRESS.test(value) || (isIllustrative && WEAK_PASSWORD.test(value)))) return [];
    if ((!isKey && PLACEHOLDER.test(value)) || file.before.text.includes(value)) return [];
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

function mayHoldCredential(text: string): boolean {
  if (OTHER_SHAPES.test(text)) return true;
  // Long identifiers and paths have few digits and few changes of case; a bare digest names no service.
  return (text.match(TOKEN) ?? []).some(
    (token) => !/^(sha\d+[-:])/.test(token) && !/^[\da-f]+$/.test(token) && looksRandom(token),
  );
}

function looksRandom(token: string): boolean {
  return /^(AKIA|ASIA)|^(gh[pousr]|github_pat|npm|[sr]k_live)_|[a-z]\d+[A-Z]|[A-Z]\d+[a-z]|\d[a-z]+\d|\d[A-Z]+\d|([A-Z]{2}[a-z]{1,2}){2}/.test(
    token,
  );
}
