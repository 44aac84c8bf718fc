import { execa } from 'execa';
import { ACCOUNTS, REPOSITORY } from './accounts.ts';

/** Git's smart HTTP for a private repository: it takes exactly one Authorization header, and pushes need write access. */
export async function serveGit(github, request, incoming, input, response) {
  const end = (status, headers = {}, body = '') => {
    request.status = status;
    response.writeHead(status, headers).end(body);
  };
  const sent = incoming.headersDistinct.authorization ?? [];
  if (sent.length > 1) return end(400, {}, 'Duplicate header: "Authorization"');
  request.token = Buffer.from(sent[0]?.replace(/^basic /i, '') ?? '', 'base64')
    .toString()
    .split(':')[1];
  const account = ACCOUNTS[request.token];
  if (account === undefined) return end(401, { 'www-authenticate': 'Basic realm="GitHub"' });
  if (incoming.url.includes('git-receive-pack') && !account.writes) return end(403);
  const prefix = `/${REPOSITORY}.git`;
  if (!request.path.startsWith(`${prefix}/`)) return end(404);

  const { stdout } = await execa('git', ['http-backend'], {
    input,
    encoding: 'buffer',
    stripFinalNewline: false,
    reject: false,
    extendEnv: false,
    env: {
      PATH: process.env.PATH,
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROJECT_ROOT: github.origin,
      GIT_PROTOCOL: incoming.headers['git-protocol'],
      HTTP_CONTENT_ENCODING: incoming.headers['content-encoding'],
      CONTENT_TYPE: incoming.headers['content-type'],
      PATH_INFO: request.path.slice(prefix.length),
      QUERY_STRING: request.query.toString(),
      REQUEST_METHOD: request.method,
      REMOTE_USER: 'token',
    },
  });
  const output = Buffer.from(stdout);
  const split = output.indexOf('\r\n\r\n');
  const lines = output.toString('utf8', 0, split).split('\r\n');
  const { Status: status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')));
  end(Number.parseInt(status), headers, output.subarray(split + 4));
}
