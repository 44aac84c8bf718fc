import http from 'node:http';

const BODY_LIMIT = 10_000;
const FIELDS = new Map([
  ['title', (value) => typeof value === 'string' && value.trim() !== ''],
  ['done', (value) => typeof value === 'boolean'],
]);

class HttpError extends Error {
  constructor(status, message, headers) {
    super(message);
    this.reply = { status, headers, body: { error: message } };
  }
}

/** @returns {http.Server} */
export function createServer() {
  const store = { notes: new Map(), lastId: 0 };
  return http.createServer(async (request, response) => {
    const {
      status = 200,
      headers,
      body,
    } = await route(request, store).catch((error) => error.reply ?? { status: 500, body: { error: 'Internal error' } });
    response.writeHead(status, { ...(body && { 'content-type': 'application/json' }), ...headers });
    response.end(JSON.stringify(body));
  });
}

async function route(request, store) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const [matched, id] = /^\/notes(?:\/(\d+))?$/.exec(pathname) ?? [];
  if (!matched) throw new HttpError(404, 'No such path');
  const methods = id ? ['GET', 'PATCH', 'DELETE'] : ['GET', 'POST'];
  if (!methods.includes(request.method)) throw new HttpError(405, 'Method not allowed', { allow: methods.join(', ') });
  if (!id)
    return request.method === 'GET' ? list(searchParams.get('done'), store) : create(await readFields(request), store);

  const note = store.notes.get(Number(id));
  if (!note) throw new HttpError(404, 'No such note');
  if (request.method === 'GET') return { body: note };
  if (request.method === 'PATCH') return { body: Object.assign(note, await readFields(request)) };
  store.notes.delete(note.id);
  return { status: 204 };
}

function list(done, { notes }) {
  if (![null, 'true', 'false'].includes(done)) throw new HttpError(400, 'done must be true or false');
  return { body: [...notes.values()].filter((note) => done === null || String(note.done) === done) };
}

function create({ title, done = false }, store) {
  if (title === undefined) throw new HttpError(400, 'title is required');
  const note = { id: ++store.lastId, title, done };
  store.notes.set(note.id, note);
  return { status: 201, headers: { location: `/notes/${note.id}` }, body: note };
}

async function readFields(request) {
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? ''))
    throw new HttpError(415, 'Send application/json');
  const text = await readBody(request);
  let fields;
  try {
    fields = JSON.parse(text);
  } catch {
    throw new HttpError(400, 'The body is not JSON');
  }
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields))
    throw new HttpError(400, 'Send an object');
  for (const [name, value] of Object.entries(fields)) {
    if (!FIELDS.get(name)?.(value)) throw new HttpError(400, `Invalid field ${name}`);
  }
  return fields;
}

async function readBody(request) {
  const pieces = [];
  let size = 0;
  for await (const piece of request) {
    size += piece.length;
    if (size <= BODY_LIMIT) pieces.push(piece);
  }
  if (size > BODY_LIMIT) throw new HttpError(413, 'The body is too large');
  return Buffer.concat(pieces).toString();
}
