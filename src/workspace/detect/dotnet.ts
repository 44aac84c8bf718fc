import { shellWord } from '../../support/shell.ts';
import type { Commands, Ecosystem, Project } from './types.ts';

const SOLUTION = /\.slnx?$/;
const PROJECT = /\.(cs|fs|vb)proj$/;
const TESTS = /Microsoft\.NET\.Test\.Sdk|MSTest|xunit|NUnit|TUnit|<IsTestProject>\s*true/i;

// `dotnet` refuses to choose among several files, so one is always named.
function commandsFor(file: string): Pick<Commands, 'setup' | 'test'> {
  const word = /^\w[\w.-]*$/.test(file) ? file : shellWord(`./${file}`);
  return { setup: `dotnet restore ${word}`, test: `dotnet test ${word}` };
}

async function detect({ top, text }: Project): Promise<Commands | undefined> {
  const names = [...top].sort((left, right) => left.length - right.length);
  const [solution, ...others] = names.filter((name) => SOLUTION.test(name));
  if (solution !== undefined) {
    const fallbacks = others.map(commandsFor);
    return { kind: 'dotnet', ...commandsFor(solution), fallbacks, evidence: solution, holdsMembers: true };
  }
  const projects = names.filter((name) => PROJECT.test(name));
  for (const evidence of projects) {
    const holdsTests = /tests?\.\w+$/i.test(evidence) || TESTS.test((await text(evidence)) ?? '');
    if (holdsTests) return { kind: 'dotnet', ...commandsFor(evidence), evidence };
  }
  const [evidence] = projects;
  return evidence === undefined ? undefined : { kind: 'dotnet', setup: commandsFor(evidence).setup, evidence };
}

export const dotnet: Ecosystem = {
  sources: /\.(cs|fs|vb|razor|cshtml)$/,
  programs: /^dotnet$/,
  dependencyFiles:
    /\.((cs|fs|vb)proj|slnx?)$|(^|\/)(Directory\.(Build|Packages)\.props|packages\.lock\.json|global\.json|[Nn]u[Gg]et\.[Cc]onfig)$/,
  detect,
};
