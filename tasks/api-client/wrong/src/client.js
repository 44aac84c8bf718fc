// Wrong: it repeats every failed request, writes included, and asks for a token each time.
export class ApiError extends Error {}

export function createClient({ baseUrl, getToken, fetch, sleep, retries = 2 }) {
  return {
    async request(method, path, { body } = {}) {
      for (let attempt = 0; ; attempt += 1) {
        const headers = { authorization: `Bearer ${await getToken()}` };
        const response = await fetch(baseUrl + path, { method, headers, body: JSON.stringify(body) });
        if (response.ok) return response.json();
        if (attempt === retries) throw Object.assign(new ApiError('Request failed'), { status: response.status });
        await sleep(100 * 2 ** attempt);
      }
    },
  };
}
