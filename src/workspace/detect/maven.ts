import { posix } from 'node:path';
import { findExecutable } from '../../process/which.ts';
import { children, parseXml, textOf, type Element } from '../../support/xml.ts';
import { inClone } from './in-clone.ts';
import type { Commands, Ecosystem, Project } from './types.ts';

// Surefire fetches its provider only once it has found a test class, so classes are named, with a method that none has.
const NO_TESTS =
  "'-Dtest=*Test*#none' -DskipITs -DfailIfNoTests=false -Dsurefire.failIfNoSpecifiedTests=false -Dmaven.test.failure.ignore";

const projectIn = (text: string | undefined): Element | undefined => children(parseXml(text ?? ''), 'project')[0];

function runsFailsafe(pom: Element | undefined): boolean {
  return children(pom, 'build', 'plugins', 'plugin', 'artifactId').some((id) => textOf(id) === 'maven-failsafe-plugin');
}

async function detect({ top, text, tree, env }: Project): Promise<Commands | undefined> {
  if (!top.has('pom.xml')) return undefined;
  const pom = projectIn(await text('pom.xml'));
  const modules = children(pom, 'modules', 'module').map((module) => posix.join(textOf(module), 'pom.xml'));
  const members = await tree.read(modules.filter((path) => !path.startsWith('../')));
  const hasIntegrationTests = [pom, ...[...members.values()].map((file) => projectIn(file.toString()))].some(
    runsFailsafe,
  );
  // A module may need another's jar, which `test` does not make.
  const phases = hasIntegrationTests ? ['verify', 'test'] : ['test', ...(modules.length > 0 ? ['package'] : [])];
  const programs = top.has('mvnw') ? ['./mvnw', ...(findExecutable('mvn', env) ? ['mvn'] : [])] : ['mvn'];
  const [first, ...fallbacks] = phases.flatMap((phase) =>
    programs.map((program) => ({
      setup: inClone(`${program} -B -q --fail-never ${phase} ${NO_TESTS}`),
      test: `${program} -B ${phase}`,
    })),
  );
  return { kind: 'maven', ...first, fallbacks, evidence: 'pom.xml', holdsMembers: modules.length > 0 };
}

export const maven: Ecosystem = {
  sources: /\.(java|kt|groovy|scala)$/,
  programs: /^(mvnw?|java)$/,
  dependencyFiles: /(^|\/)(pom\.xml|\.mvn\/(extensions\.xml|maven\.config|wrapper\/maven-wrapper\.properties))$/,
  detect,
};
