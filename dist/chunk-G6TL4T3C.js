import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  createClient,
  explainFailure,
  findLinkedIssue
} from "./chunk-J3L6EXFZ.js";
import {
  git
} from "./chunk-MD3NMZMT.js";

// src/github/merged-text.ts
async function findOriginName(repository) {
  const url = await git(repository, ["config", "--get", "remote.origin.url"], { allowExit: [1] });
  const [, host, owner, repo] = /^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/.exec(url) ?? [];
  return host && owner && repo ? { host, owner, repo } : void 0;
}
async function createTextLookUp(repository, env) {
  const token = env.GITHUB_TOKEN || env.GH_TOKEN;
  const origin = await findOriginName(repository);
  const host = new URL(env.GITHUB_SERVER_URL || "https://github.com").hostname;
  const [owner, repo] = origin?.host === host ? [origin.owner, origin.repo] : env.GITHUB_REPOSITORY?.split("/") ?? [];
  if (!token || !owner || !repo) return void 0;
  const github = createClient({ token, repo: { owner, repo }, apiUrl: env.GITHUB_API_URL || "https://api.github.com" });
  return async (commit) => {
    const { data } = await github.api.repos.listPullRequestsAssociatedWithCommit({ owner, repo, commit_sha: commit }).catch((error) => {
      throw explainFailure(error, "find the pull request of a commit", "pull-requests: read");
    });
    const pull = data.find(({ merged_at: mergedAt }) => mergedAt !== null);
    if (pull === void 0) return void 0;
    const text = { title: pull.title, body: pull.body ?? "" };
    return await findLinkedIssue(github, `${text.title}
${text.body}`) ?? text;
  };
}

export {
  findOriginName,
  createTextLookUp
};
