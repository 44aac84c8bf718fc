import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  standings,
  winningAttempt
} from "./chunk-IMPAG4EP.js";
import {
  readRunFile
} from "./chunk-2YQONQSF.js";
import {
  PatchraceError,
  git,
  gitFields,
  listSome,
  openRepository,
  runGit
} from "./chunk-MD3NMZMT.js";

// src/race/apply.ts
async function applyPatch(options) {
  const attempt = chooseAttempt(options);
  if (attempt.patchFile === null || attempt.size.files === 0) {
    throw new PatchraceError(`${attempt.agent} left no patch.`, "Choose another entry with --agent.");
  }
  const input = await readRunFile(options.run, attempt.patchFile);
  const repository = await openRepository(options);
  const apply = ["apply", "--whitespace=nowarn"];
  const paths = (await gitFields(repository, [...apply, "--numstat", "-z"], { input })).map(
    (row) => row.replace(/^\S+\t\S+\t/, "")
  );
  const status = ["status", "--porcelain", "-z", "--no-renames", "--", ...paths.map((path) => `:(literal)${path}`)];
  const edited = (await gitFields(repository, status)).map((row) => row.slice(3));
  if (edited.length > 0) {
    throw new PatchraceError(
      `The patch touches files with uncommitted changes: ${listSome(edited)}. Nothing was changed.`,
      "Commit or stash them first."
    );
  }
  if ((await runGit(repository, [...apply, "--check"], { input, allowExit: [1, 128] })).exitCode !== 0) {
    const start = options.run.record.tasks?.find(({ name }) => name === attempt.task)?.startCommit;
    throw new PatchraceError(
      `The patch of ${attempt.agent} does not apply to this checkout. Nothing was changed.`,
      `Check out the commit that it was made for${start ? `, ${start.slice(0, 12)},` : ""} and try again.`
    );
  }
  if (!options.dryRun) await git(repository, apply, { input });
  return { attempt, paths };
}
function chooseAttempt({ run: { record }, agent }) {
  const rows = standings(record.attempts ?? []);
  const attempt = agent === void 0 ? winningAttempt(record) : rows.find((row) => row.agent.toLowerCase() === agent.toLowerCase())?.best;
  if (attempt !== void 0) return attempt;
  throw new PatchraceError(
    agent === void 0 ? `The run ${record.id} has no winner.` : `The run ${record.id} has no entry "${agent}".`,
    `To take an entry's patch, name it with --agent: ${listSome(
      rows.map((row) => row.agent),
      10
    ) || "this run has none"}.`
  );
}

export {
  applyPatch
};
