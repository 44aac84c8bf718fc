// Wrong: the happy path alone, with no routing or validation.
import http from 'node:http';
import { json } from 'node:stream/consumers';

export function createServer() {
  const notes = [];
  return http.createServer(async (request, response) => {
    response.setHeader('content-type', 'application/json');
    if (request.method !== 'POST') return response.end(JSON.stringify(notes));
    notes.push({ id: notes.length + 1, done: false, ...(await json(request).catch(() => ({}))) });
    response.writeHead(201).end(JSON.stringify(notes.at(-1)));
  });
}
