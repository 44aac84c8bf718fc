const KINDS = ['literal', ':', '*'];

/** @template Handler */
export class Router {
  #routes = [];

  /** @type {(method: string, pattern: string, handler: Handler) => this} */
  add(method, pattern, handler) {
    const parts = parsePattern(pattern);
    const shape = parts.map(({ kind, text }) => (kind === 'literal' ? text : kind)).join('/');
    const route = { method: method.toUpperCase(), parts, shape, handler };
    if (this.#routes.some((other) => other.method === route.method && other.shape === shape))
      throw new Error(`${method} ${pattern} conflicts with an earlier route`);
    this.#routes.push(route);
    this.#routes.sort((left, right) => specificity(left).localeCompare(specificity(right)));
    return this;
  }

  /** @type {(method: string, url: string) => { status: number, handler?: Handler, params?: Record<string, string>, allow?: string[] }} */
  match(method, url) {
    let segments;
    try {
      segments = split(url.split(/[?#]/)[0]).map(decodeURIComponent);
    } catch {
      return { status: 400 };
    }
    const candidates = this.#routes.filter(({ parts }) => fits(parts, segments));
    if (candidates.length === 0) return { status: 404 };

    const best = (wanted) => candidates.find((route) => route.method === wanted);
    const route = best(method.toUpperCase()) ?? (method.toUpperCase() === 'HEAD' && best('GET'));
    if (route) return { status: 200, handler: route.handler, params: capture(route.parts, segments) };
    const allowed = new Set(candidates.map((candidate) => candidate.method));
    if (allowed.has('GET')) allowed.add('HEAD');
    return { status: 405, allow: [...allowed].sort() };
  }
}

/**
 * @param {string} pattern
 * @param {Record<string, unknown>} params
 * @returns {string}
 */
export function buildPath(pattern, params) {
  const segments = parsePattern(pattern).flatMap(({ kind, text }) => {
    if (kind === 'literal') return text;
    const value = String(params[text] ?? '');
    if (value === '') throw new Error(`${text} has no value`);
    return (kind === '*' ? value.split('/') : [value]).map(encodeURIComponent);
  });
  return `/${segments.join('/')}`;
}

function split(path) {
  return path.split('/').filter(Boolean);
}

function parsePattern(pattern) {
  const parts = split(pattern).map((text) =>
    KINDS.includes(text[0]) ? { kind: text[0], text: text.slice(1) } : { kind: 'literal', text },
  );
  const names = parts.filter(({ kind }) => kind !== 'literal').map(({ text }) => text);
  if (names.includes('') || new Set(names).size < names.length) throw new Error(`Empty or repeated name in ${pattern}`);
  if (parts.slice(0, -1).some(({ kind }) => kind === '*')) throw new Error(`The wildcard must come last in ${pattern}`);
  return parts;
}

function specificity({ parts }) {
  return parts.map(({ kind }) => KINDS.indexOf(kind)).join('');
}

function fits(parts, segments) {
  const lengthFits = parts.at(-1)?.kind === '*' ? segments.length >= parts.length : segments.length === parts.length;
  return lengthFits && parts.every(({ kind, text }, index) => kind !== 'literal' || text === segments[index]);
}

function capture(parts, segments) {
  const params = {};
  for (const [index, { kind, text }] of parts.entries()) {
    if (kind !== 'literal') params[text] = kind === '*' ? segments.slice(index).join('/') : segments[index];
  }
  return params;
}
