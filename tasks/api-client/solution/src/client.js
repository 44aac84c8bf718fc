const IDEMPOTENT = ['GET', 'PUT', 'DELETE'];

export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {unknown} body
   */
  constructor(status, body) {
    super(`The request failed with status ${status}`);
    Object.assign(this, { name: 'ApiError', status, body });
  }
}

/**
 * @param {{ baseUrl: string, getToken: () => Promise<string>, fetch: typeof fetch,
 *   sleep: (milliseconds: number) => Promise<void>, retries?: number }} options
 * @returns {{ request: (method: string, path: string, options?: { query?: object, body?: unknown }) => Promise<unknown>,
 *   paginate: (path: string, options?: { query?: object }) => AsyncIterable<unknown> }}
 */
export function createClient({ baseUrl, getToken, fetch, sleep, retries = 2 }) {
  // Kept as a promise, so that concurrent requests share one call.
  let token;

  function currentToken() {
    token ??= getToken().catch((error) => {
      token = undefined;
      throw error;
    });
    return token;
  }

  async function send(method, url, body) {
    let refreshed = false;
    let retried = 0;
    for (;;) {
      const used = currentToken();
      const headers = { authorization: `Bearer ${await used}` };
      if (body !== undefined) headers['content-type'] = 'application/json';
      const { response, error } = await fetch(url.href, { method, headers, body: JSON.stringify(body) }).then(
        (response) => ({ response }),
        (error) => ({ error }),
      );
      if (response?.ok) return response;
      if (response?.status === 401 && !refreshed) {
        refreshed = true;
        if (token === used) token = undefined;
      } else if (retried < retries && isRetriable(method, response)) {
        await sleep(retryAfter(response) ?? 100 * 2 ** retried);
        retried += 1;
      } else {
        throw response ? new ApiError(response.status, await readBody(response)) : error;
      }
    }
  }

  return {
    async request(method, path, { query, body } = {}) {
      return readBody(await send(method, buildUrl(baseUrl, path, query), body));
    },

    async *paginate(path, { query } = {}) {
      let url = buildUrl(baseUrl, path, query);
      while (url) {
        if (url.origin !== new URL(baseUrl).origin) throw new Error(`Not following a link to ${url.origin}`);
        const response = await send('GET', url);
        yield* await readBody(response);
        const next = /<([^>]*)>[^<]*;\s*rel="next"/.exec(response.headers.get('link') ?? '');
        url = next && new URL(next[1], url);
      }
    },
  };
}

function buildUrl(baseUrl, path, query = {}) {
  const url = new URL(`${baseUrl.replace(/\/+$/, '')}/${path.replace(/^\/+/, '')}`);
  for (const [key, values] of Object.entries(query)) {
    for (const value of [values].flat()) if (value !== undefined) url.searchParams.append(key, value);
  }
  return url;
}

function isRetriable(method, response) {
  return response?.status === 429 || (IDEMPOTENT.includes(method) && (!response || response.status >= 500));
}

function retryAfter(response) {
  const seconds = response?.headers.get('retry-after') ?? '';
  return /^\d+$/.test(seconds) ? seconds * 1000 : undefined;
}

async function readBody(response) {
  const text = await response.text();
  if (text === '') return null;
  if (!response.headers.get('content-type')?.includes('json')) return text;
  try {
    return JSON.parse(text);
  } catch (error) {
    if (response.ok) throw error;
    return text;
  }
}
