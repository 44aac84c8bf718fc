// A repository as GitHub hosts it: a real origin behind the fake, its pull requests, and the events that they cause.
import { REPOSITORY } from './github/accounts.ts';
import { startGitHub } from './github/server.ts';
import { createRepository, gitIn } from './repository.ts';
import { scratchFolder } from './scratch.ts';

export const NO_COMMIT = '0'.repeat(40);

/** `author` is a clone in which commits are made; pass one to host a history that exists already. */
export async function createSite(files, { enterprise, author = createRepository(files) } = {}) {
  const origin = scratchFolder('origin');
  const format = author.git('rev-parse', '--show-object-format');
  gitIn(origin, 'init', '--quiet', '--bare', '--initial-branch=main', `--object-format=${format}`);
  author.git('push', '--quiet', origin, 'main');
  const github = await startGitHub({ origin, enterprise });
  let seconds = 0;

  const site = {
    origin,
    author,
    github,
    format,
    /** Each call is a second later than the last. */
    now: () => new Date(Date.UTC(2026, 0, 1, 0, 0, (seconds += 1))).toISOString(),

    /** Commits on a branch, which starts from main if it is new, and pushes it. Returns the push event. */
    push(branch, changes, message) {
      const before = gitIn(origin, 'for-each-ref', '--format=%(objectname)', `refs/heads/${branch}`) || NO_COMMIT;
      author.git('checkout', '--quiet', '-B', branch, before === NO_COMMIT ? 'main' : before);
      const after = author.commit(changes, message);
      author.git('push', '--quiet', origin, branch);
      return site.event('push', after, { ref: `refs/heads/${branch}`, before, after, forced: false });
    },

    /** What a runner is told: the event's name, the commit to check out, its ref, and the payload. */
    event(name, sha, payload = {}, ref = payload.ref ?? 'refs/heads/main') {
      const repository = { full_name: REPOSITORY, default_branch: 'main' };
      return {
        name,
        sha,
        ref,
        runId: github.nextId(),
        payload: { repository, sender: { login: 'writer' }, ...payload },
      };
    },

    openPullRequest: (changes, options) => openPullRequest(site, changes, options),
  };
  return site;
}

function openPullRequest(site, changes, { title = 'A change', body = '', branch, fork = false } = {}) {
  const { author, github, origin } = site;
  const number = github.pulls.length + 1;
  const ref = branch ?? `feature-${number}`;
  const headRepository = fork ? 'stranger/shop' : REPOSITORY;
  const data = {
    number,
    title,
    body,
    labels: [],
    head: { ref, label: `${headRepository.split('/')[0]}:${ref}`, repo: { full_name: headRepository } },
    base: { ref: 'main', repo: { full_name: REPOSITORY } },
  };
  github.pulls.push(data);
  author.git('branch', ref, 'main');
  let testMerge;

  const pull = {
    number,
    data,
    branch: ref,
    get head() {
      return data.head.sha;
    },
    /** The text of each comment on it. */
    comments: () => github.comments.filter((comment) => comment.number === number).map((comment) => comment.body),

    /** Adds a commit, or with no changes takes the branch as it is, and makes the test merge anew. */
    push(more, message) {
      author.git('checkout', '--quiet', ref);
      data.head.sha = more ? author.commit(more, message) : author.git('rev-parse', 'HEAD');
      data.base.sha = author.git('rev-parse', 'main');
      author.git('checkout', '--quiet', '--detach', 'main');
      author.git('merge', '--quiet', '--no-ff', '--no-edit', data.head.sha);
      testMerge = author.git('rev-parse', 'HEAD');
      const refs = [`${data.head.sha}:refs/pull/${number}/head`, `${testMerge}:refs/pull/${number}/merge`];
      author.git('push', '--quiet', '--force', origin, ...refs, ...(fork ? [] : [`refs/heads/${ref}`]));
      return pull;
    },

    event(action = 'synchronize', { name = 'pull_request', sender = 'writer', ...more } = {}) {
      const payload = { action, number, pull_request: structuredClone(data), sender: { login: sender }, ...more };
      const event =
        name === 'pull_request_target'
          ? site.event(name, data.base.sha, payload)
          : site.event(name, testMerge, payload, `refs/pull/${number}/merge`);
      github.runs.push({ id: event.runId, event: name, head_branch: ref, head_sha: pull.head, created_at: site.now() });
      return event;
    },

    label(label, { sender = 'writer', ...options } = {}) {
      data.labels.push({ name: label });
      const labelling = { event: 'labeled', label: { name: label }, actor: { login: sender } };
      github.issueEvents.push({ number, ...labelling, created_at: site.now() });
      return pull.event('labeled', { label: { name: label }, sender, ...options });
    },

    unlabel(label) {
      data.labels = data.labels.filter(({ name }) => name !== label);
      return pull.event('unlabeled', { label: { name: label } });
    },
  };
  return pull.push(changes, title);
}
