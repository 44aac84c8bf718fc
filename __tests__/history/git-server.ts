import { once } from 'node:events';
import { createServer } from 'node:http';
import { dirname } from 'node:path';
import { execa } from 'execa';

async function listen(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

/** A bare repository over git's own HTTP backend, for requests with this Authorization header alone. */
export async function serveGit(repository, required) {
  const authorizations = [];
  const server = await listen(async (request, response) => {
    authorizations.push(request.headers.authorization);
    if (request.headers.authorization !== required) {
      response.writeHead(401, { 'WWW-Authenticate': 'Basic' }).end();
      return;
    }
    const [path, query = ''] = request.url.split('?');
    const env = {
      GIT_PROJECT_ROOT: dirname(repository),
      GIT_HTTP_EXPORT_ALL: '1',
      REMOTE_USER: 'test',
      PATH_INFO: path,
      QUERY_STRING: query,
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'],
      GIT_PROTOCOL: request.headers['git-protocol'],
    };
    const options = { env, input: request, encoding: 'latin1', stripFinalNewline: false };
    const { stdout } = await execa('git', ['http-backend'], options);
    response.setHeader('Content-Type', /^Content-Type: (.*)/m.exec(stdout)[1]);
    response.end(stdout.slice(stdout.indexOf('\r\n\r\n') + 4), 'latin1');
  });
  return { ...server, authorizations };
}

export function serveSilence() {
  return listen(() => undefined);
}
