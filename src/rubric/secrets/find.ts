import type { Secret } from './secretlint.ts';

const TOKEN = /[\w+/=.-]{20,}/g;
const OTHER_SHAPES = /:\/\/[^\s/:@]{1,256}:[^\s/@]{1,256}@|PRIVATE KEY|_authToken=|\bxox\w-|\bhf_\w{34}/;
/** Long names and paths have few digits and few changes of case. */
const RANDOM =
  /(AKIA|ASIA)|(gh[pousr]|github_pat|npm|[sr]k_live)_|[a-z]\d+[A-Z]|[A-Z]\d+[a-z]|\d[a-z]+\d|\d[A-Z]+\d|([A-Z]{2}[a-z]{1,2}){2}/;
const DIGEST = /^sha\d+-|^[\da-f]+$/;

/** The credentials in some lines of a file. The rule set is loaded only for text that could hold one. */
export async function findSecrets(path: string, lines: string[]): Promise<Secret[]> {
  if (!lines.some(mayHoldSecret)) return [];
  const { scan } = await import('./secretlint.ts');
  return scan(path, lines);
}

/** A message may quote a test's title or a command, and those may hold a credential. */
export async function redact(message: string): Promise<string> {
  const secrets = await findSecrets('message.txt', [message]);
  return secrets.reduce((text, { value }) => text.replaceAll(value, '[redacted]'), message);
}

function mayHoldSecret(text: string): boolean {
  return (
    OTHER_SHAPES.test(text) ||
    (text.match(TOKEN) ?? []).some((token) => !DIGEST.test(token) && RANDOM.test(token.slice(0, 400)))
  );
}
