name: http-server
difficulty: medium
description: |
  Build a JSON API for notes on `node:http`.

  Implement `createServer()` in `src/server.js`. It returns an `http.Server` that is not yet listening and keeps
  its own notes in memory. A note is `{ id, title, done }`; ids count up from 1 and are never reused.

  - `GET /notes`: 200 and the notes in order of id. `?done=true` or `?done=false` filters them, and any other
    value of `done` is a 400. Other query parameters are ignored, on every path.
  - `POST /notes`: 201, the new note and a `Location: /notes/<id>` header. `title` is required; `done` defaults to false.
  - `GET /notes/<id>`: 200 and the note.
  - `PATCH /notes/<id>`: changes the fields given; 200 and the note.
  - `DELETE /notes/<id>`: 204 and no body.

  Errors have the body `{ "error": "<a message>" }` and change nothing. The first that applies is sent:

  1. 404 for any other path. An id is digits alone.
  2. 405 for any other method, with an `Allow` header that lists the path's methods, separated by commas.
  3. 404 for a note that does not exist.
  4. 415 for a POST or PATCH whose media type is not `application/json`. Parameters and case do not matter.
  5. 413 for a body of more than 10,000 bytes.
  6. 400 for a body that is not a JSON object, a `title` that is not a string with more than whitespace in it,
     a `done` that is not a boolean, or any other field.

  Request bodies are UTF-8 and may arrive in pieces. Every response body has the media type `application/json`.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 600
test_timeout: 180
