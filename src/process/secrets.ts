import type { Environment } from '../support/context.ts';

const MASK = '***';
const SECRET_NAME =
  /(TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE|CREDENTIAL|API_?KEY)S?($|[_-])|(^|[_-])(KEY|PAT|PASS|AUTH)$/i;
/** Names of settings about a secret, such as MAX_OUTPUT_TOKENS or TOKEN_URL. */
const SETTING_NAME = /(^|[_-])MAX[_-]|[_-](FILE|PATH|DIR|URL|ENDPOINT|TYPE|NAME|HELPER|LIMIT)$/i;
const URL_USER = /\b[a-z][a-z\d+.-]{0,20}:\/\/([^\s/@]+)@/gi;
const FILE_PATH = /^(\/[\w.@-]+)+\.\w{1,5}$/;

// Masking a short value or a plain word, such as the password `postgres`, would corrupt patches and protect nothing.
const SHORTEST_SECRET = 8;
const PLAIN_WORD = /^[a-z]{1,11}$/;
const SHORTEST_LINE = 20;

/**
 * Makes a function that masks the values of secret-looking variables, of `names`, and `values`,
 * as they are and in base64, JSON and URL encoding.
 */
export function createScrubber(
  env: Environment,
  extra: { names?: string[]; values?: string[] } = {},
): (text: string) => string {
  const guessed = Object.entries(env).flatMap(([name, value = '']) => [
    ...(looksSecret(name, value) ? [value] : []),
    ...urlSecrets(value),
  ]);
  const secrets = [
    ...guessed.filter((value) => !PLAIN_WORD.test(value)),
    ...(extra.names ?? []).map((name) => env[name] ?? ''),
    ...(extra.values ?? []),
  ]
    .map((value) => value.trim())
    .filter((value) => value.length >= SHORTEST_SECRET);
  const forms = [...new Set(secrets.flatMap(writtenForms))];
  return (text) => mask(text, forms);
}

/** Whether a value holds a URL with a user name, token or password in it. */
export function hasUrlCredentials(value: string): boolean {
  return value.search(URL_USER) !== -1;
}

function looksSecret(name: string, value: string): boolean {
  return SECRET_NAME.test(name) && !SETTING_NAME.test(name) && !FILE_PATH.test(value);
}

/** The password of each URL, or the user name where it stands alone, as a token does. */
function urlSecrets(value: string): string[] {
  return [...value.matchAll(URL_USER)].map(([, user = '']) => user.slice(user.indexOf(':') + 1));
}

function writtenForms(secret: string): string[] {
  const wellFormed = Buffer.from(secret).toString();
  // A diff puts a sign before each line of a key file, so its lines are masked singly too.
  const lines = secret.split(/\r?\n/).filter((line) => line.length >= SHORTEST_LINE && !line.startsWith('-----'));
  return [
    secret,
    ...lines,
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(wellFormed),
    ...base64Forms(secret),
  ];
}

/** Inside longer base64 a secret starts at one of three offsets. Each form keeps the characters that it alone decides. */
function base64Forms(secret: string): string[] {
  const bytes = Buffer.from(secret);
  return (['base64', 'base64url'] as const).flatMap((encoding) => [
    bytes.toString(encoding),
    ...[0, 1, 2].map((offset) =>
      Buffer.concat([Buffer.alloc(offset), bytes])
        .toString(encoding)
        .slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + bytes.length) * 4) / 3)),
    ),
  ]);
}

/** Finds every occurrence before masking any, so that overlapping secrets leave no remainder. */
function mask(text: string, forms: string[]): string {
  const spans: { start: number; end: number }[] = [];
  for (const form of forms) {
    for (let start = text.indexOf(form); start !== -1; start = text.indexOf(form, start + 1)) {
      spans.push({ start, end: start + form.length });
    }
  }
  let masked = '';
  let position = 0;
  for (const { start, end } of spans.sort((left, right) => left.start - right.start)) {
    if (start >= position) masked += text.slice(position, start) + MASK;
    position = Math.max(position, end);
  }
  return masked + text.slice(position);
}
