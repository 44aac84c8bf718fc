import { findExecutable } from '../../process/which.ts';
import { inClone } from './in-clone.ts';
import type { Commands, Ecosystem, Project } from './types.ts';

const SCRIPTS = ['settings.gradle.kts', 'settings.gradle', 'build.gradle.kts', 'build.gradle'];

async function detect({ top, text, env }: Project): Promise<Commands | undefined> {
  const evidence = SCRIPTS.find((name) => top.has(name));
  if (evidence === undefined) return undefined;
  const programs = top.has('gradlew')
    ? ['./gradlew', ...(findExecutable('gradle', env) ? ['gradle'] : [])]
    : ['gradle'];
  // Kotlin Multiplatform has a task for each target and no `test`.
  const isMultiplatform = /\bmultiplatform\b/i.test((await text('build.gradle.kts')) ?? '');
  const [first, ...fallbacks] = (isMultiplatform ? ['jvmTest', 'test'] : ['test']).flatMap((task) =>
    programs.map((program) => ({
      // A filter that matches no test fails the task, but only after all that it needs has been fetched.
      setup: inClone(`${program} --version && (${program} -q --continue ${task} --tests none || true)`),
      test: `${program} ${task}`,
    })),
  );
  return { kind: 'gradle', ...first, fallbacks, evidence, holdsMembers: evidence.startsWith('settings') };
}

export const gradle: Ecosystem = {
  sources: /\.(java|kt|groovy|scala)$/,
  programs: /^gradlew?$/,
  dependencyFiles: /\.gradle(\.kts)?$|(^|\/)(gradle(-wrapper)?\.properties|[^/]*\.versions\.toml|gradle\.lockfile)$/,
  detect,
};
