import type { Environment } from '../support/context.ts';

const MASK = '***';
const SECRET_NAME =
  /(TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE|CREDENTIAL|API_?KEY)S?($|[_-])|(^|[_-])(KEY|PAT|PASS|AUTH)$/i;
/** Names of settings about a secret, such as MAX_OUTPUT_TOKENS or TOKEN_URL. */
const SETTING_NAME = /(^|[_-])MAX[_-]|[_-](FILE|PATH|DIR|URL|ENDPOINT|TYPE|NAME|HELPER|LIMIT)$/i;
const URL_USER = /\b[a-z][a-z\d+.-]{0,20}:\/\/([^\s/@]+)@/gi;
const FILE_PATH = /^(\/[\w.@-]+)+\.\w{1,5}$/;
const SENSITIVE_NAME = /ACCESS_?KEY|PRIVATE_?KEY|(^|_)(WEBHOOK|COOKIE|SALT|JWT|PWD|KUBECONFIG|AUTHORIZATION)(_|$)/i;
const RANDOM_TEXT =
  /(?<![A-Za-z\d])(?=[A-Za-z]*\d)(?=\d*[A-Za-z])[A-Za-z\d]{20}|\b[\da-f]{8}(-[\da-f]{4}){3}-|[?&;](\w*(key|token|secret|password)|sig|pwd)=/i;
const PASSWORD_NAME = /^(\w*?)(?:ROOT_)?(?:PASSWORD|PASSWD|PASS|PWD)$/;
const LOOPBACK = String.raw`(localhost|127(\.\d+){3}|\[?::1\]?)(?=[:/?\s]|$)(?![^\s/]*@)`;
const LOOPBACK_HOST = new RegExp(String.raw`^(\S+://([^\s/@]+@)?)?${LOOPBACK}`);
const LOOPBACK_LOGIN = new RegExp(`${URL_USER.source}${LOOPBACK}`, 'gi');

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

/** Whether a variable should be kept from code that is not trusted. It suspects more than masking does. */
export function mayBeSecret(name: string, env: Environment): boolean {
  const value = env[name] ?? '';
  if (isLoopbackPassword(name, env)) return false;
  if (looksSecret(name, value) || SENSITIVE_NAME.test(name) || hasUrlCredentials(value)) return true;
  if (SECRET_NAME.test(name) && value.startsWith('/')) return true;
  const holdsAnother = Object.entries(env).some(
    ([other, secret = '']) =>
      secret.length >= SHORTEST_SECRET &&
      !PLAIN_WORD.test(secret) &&
      looksSecret(other, secret) &&
      value.includes(secret),
  );
  return holdsAnother || value.includes('-----BEGIN') || (!value.startsWith('/') && RANDOM_TEXT.test(value));
}

/** The password of a service on this machine, alone or in its address, opens nothing that outlasts the job. */
export function isLoopbackPassword(name: string, env: Environment): boolean {
  const value = env[name] ?? '';
  if (hasUrlCredentials(value))
    return !hasUrlCredentials(value.replace(LOOPBACK_LOGIN, '')) && !looksSecret(name, value);
  const service = PASSWORD_NAME.exec(name)?.[1];
  if (service === undefined) return false;
  const hosts = ['HOST', 'HOSTNAME', 'SERVER', 'ADDR', 'URL'].flatMap((part) => env[service + part] ?? []);
  if (hosts.length > 0) return hosts.every((host) => LOOPBACK_HOST.test(host));
  return Object.values(env).some((other = '') =>
    (other.match(LOOPBACK_LOGIN) ?? []).flatMap(urlSecrets).includes(value),
  );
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
