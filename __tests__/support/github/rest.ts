import { gitIn } from '../repository.ts';
import { REPOSITORY } from './accounts.ts';

export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

const NOT_ACCESSIBLE = 'Resource not accessible by integration';
const LONGEST_BODY = 65_536;
const PERMISSIONS = { admin: 'admin', maintain: 'write', write: 'write', triage: 'read', read: 'read' };

const ROUTES = {
  'GET /collaborators/(.+)/permission': ({ roles }, _, login) => {
    const role = found(roles[login], `${login} is not a user`);
    return ok({ permission: PERMISSIONS[role], role_name: role });
  },
  'GET /pulls': (github, request) => {
    const head = request.query.get('head');
    const pulls = github.pulls.filter((pull) => head === null || pull.head.label === head);
    return page(github, request, pulls);
  },
  'POST /pulls': (github, { body }) => {
    const head = branchOf(github, body.head);
    if (github.pulls.some((pull) => pull.head.label === head.label)) {
      throw new Refusal(422, 'A pull request already exists');
    }
    const number = github.nextId();
    const address = `${github.url}/${REPOSITORY}/pull/${number}`;
    const pull = { ...body, number, html_url: address, labels: [], head, base: branchOf(github, body.base) };
    github.pulls.push({ ...pull, body: checkedBody(body.body) });
    return { status: 201, body: pull };
  },
  'GET /pulls/(\\d+)': ({ pulls }, _, number) => ok(numbered(pulls, number)),
  'GET /issues/(\\d+)': ({ issues, pulls }, _, number) =>
    ok(numbered([...issues, ...pulls.map((pull) => ({ ...pull, pull_request: {} }))], number)),
  'GET /issues/(\\d+)/events': (github, request, number) => page(github, request, about(github.issueEvents, number)),
  'GET /issues/(\\d+)/comments': (github, request, number) => page(github, request, about(github.comments, number)),
  'POST /issues/(\\d+)/comments': (github, { body, login }, number) => {
    const pull = numbered(github.pulls, number);
    return { status: 201, body: github.addComment(pull.number, login, checkedBody(body.body)) };
  },
  // As on GitHub, a token that can write may edit and delete anyone's comment.
  'PATCH /issues/comments/(\\d+)': ({ comments }, { body }, id) =>
    ok(Object.assign(commentOf(comments, id), { body: checkedBody(body.body) })),
  'DELETE /issues/comments/(\\d+)': ({ comments }, _, id) => {
    comments.splice(comments.indexOf(commentOf(comments, id)), 1);
    return { status: 204 };
  },
  'GET /actions/runs': ({ runs }, { query }) => {
    const matching = runs.filter((run) => run.head_branch === query.get('branch')).toReversed();
    return ok({ total_count: matching.length, workflow_runs: matching });
  },
};

export function serveRest(github, account, request, path) {
  if (path === '/user') {
    if (!account.isUser) throw new Refusal(403, NOT_ACCESSIBLE);
    return ok({ login: account.login });
  }
  for (const [route, serve] of Object.entries(ROUTES)) {
    const match = new RegExp(`^${route.replace(' ', ` /repos/${REPOSITORY}`)}$`).exec(`${request.method} ${path}`);
    if (match === null) continue;
    if (request.method !== 'GET' && !account.writes) throw new Refusal(403, NOT_ACCESSIBLE);
    const reply = serve(github, { ...request, login: account.login }, match[1]);
    // Later changes to the state must not show in a reply that is held back.
    return structuredClone(reply);
  }
  throw new Refusal(404, 'Not Found');
}

export function serveGraphql({ login }, { method, body }) {
  const isViewer = method === 'POST' && /^(query)?\{viewer\{login\}\}$/.test(body.query.replace(/\s/g, ''));
  return ok(isViewer ? { data: { viewer: { login } } } : { errors: [{ message: 'Only the viewer is served.' }] });
}

const ok = (body) => ({ status: 200, body });
const about = (items, number) => items.filter((item) => item.number === Number(number));
const numbered = (items, number) => found(about(items, number)[0]);
const commentOf = (comments, id) => found(comments.find((comment) => comment.id === Number(id)));

function found(value, message = 'Not Found') {
  if (value === undefined) throw new Refusal(404, message);
  return value;
}

function checkedBody(body) {
  if (!body?.trim()) throw new Refusal(422, 'Body cannot be blank');
  if (body.length > LONGEST_BODY) throw new Refusal(422, 'Body is too long (maximum is 65536 characters)');
  return body.trim();
}

function branchOf({ origin }, ref) {
  const sha = gitIn(origin, 'for-each-ref', '--format=%(objectname)', `refs/heads/${ref}`);
  if (sha === '') throw new Refusal(422, `Validation Failed: no branch ${ref}`);
  return { sha, ref, label: `${REPOSITORY.split('/')[0]}:${ref}`, repo: { full_name: REPOSITORY } };
}

function page(github, { path, query }, items) {
  const size = Math.min(100, Number(query.get('per_page') ?? 30));
  const number = Number(query.get('page') ?? 1);
  const next = new URLSearchParams(query);
  next.set('page', String(number + 1));
  const headers = number * size < items.length ? { link: `<${github.url}${path}?${next}>; rel="next"` } : {};
  return { ...ok(items.slice((number - 1) * size, number * size)), headers };
}
