// From the scripts of a CI job or a dev container to the steps of them that may run here.
import { posix } from 'node:path';
import type { TreeReader } from '../../git/diff-types.ts';
import { shellWord } from '../../support/shell.ts';
import { oneLine, truncate } from '../../support/text.ts';
import { ECOSYSTEMS } from '../detect/ecosystems.ts';
import { findDelegated } from './delegates.ts';
import type { Step } from './line.ts';
import {
  fetchesElsewhere,
  hazardOf,
  isOutside,
  programOf,
  purposeOf,
  unwrap,
  withoutOtherChecks,
  type Hazard,
  type Purpose,
} from './purpose.ts';
import { readScript, type Part } from './shell.ts';
import { onlyInstallsTools } from './tools.ts';

export interface Script {
  text: string;
  /** Relative to the top of the tree. */
  folder: string;
  env: Record<string, string>;
  /** Why it cannot run here, such as `needs a secret`. */
  flaw?: string;
  /** The job goes on if it fails. */
  mayFail?: boolean;
}

export interface LearntStep extends Step {
  purpose: Exclude<Purpose, 'aside'>;
  /** The programs that it runs, also through scripts. */
  programs: string[];
}

export interface Steps {
  steps: LearntStep[];
  /** Each names a command and says why it is not taken. */
  refused: string[];
}

interface Reading {
  part: Part;
  purpose?: Purpose;
  hazard?: Hazard;
  programs: string[];
}

const STRONGEST_FIRST: Purpose[] = ['partial', 'test', 'install', 'prepare'];
const TO_THE_RUNNER = /GITHUB_(ENV|PATH|OUTPUT|STEP_SUMMARY)\b/;
const ASSIGNS = /^(export\s+)?\w+=/;
const IGNORES_FAILURE = /\s*\|\|\s*(true|:)$/;

export async function toSteps(tree: TreeReader, scripts: readonly Script[]): Promise<Steps> {
  const steps: LearntStep[] = [];
  const refused: string[] = [];
  const refuse = (text: string, why: string): number => refused.push(`"${truncate(oneLine(text), 60)}" ${why}`);
  for (const script of scripts) {
    const readings = script.flaw === undefined ? await readParts(tree, script) : undefined;
    if (readings === undefined || readings.some(({ hazard }) => hazard === 'publishes')) {
      refuse(script.text, readings === undefined ? (script.flaw ?? 'could not be read') : 'publishes');
      continue;
    }
    for (const { part, hazard } of readings) if (hazard !== undefined) refuse(part.text, hazard);
    const kept = readings.filter(
      ({ purpose, hazard }) => hazard === undefined && purpose !== undefined && purpose !== 'aside',
    );
    const matters = kept.some(({ purpose }) => purpose !== 'prepare');
    // What only prepared for a command that is not taken, or may fail, is of no use.
    const isIdle = script.mayFail === true || readings.some(({ purpose, hazard }) => hazard ?? purpose === 'aside');
    const does = kept.some(({ programs }) => programs.some((name) => !/^(cd|set|shopt|exit|true)$/.test(name)));
    if (matters || (does && !isIdle)) steps.push(...asSteps(script, kept));
  }
  return { steps, refused };
}

async function readParts(tree: TreeReader, { text, folder }: Script): Promise<Reading[] | undefined> {
  const parts = await readScript(text);
  const readings: Reading[] = [];
  let place = folder;
  for (const part of parts ?? []) {
    if (TO_THE_RUNNER.test(part.text) || /^set\s+[-+][-+\w\s]*$/.test(part.text)) continue;
    if (part.commands.length === 1 && onlyInstallsTools(part.commands[0] ?? [])) continue;
    readings.push(await readPart(tree, place, part));
    place = folderAfter(part, place) ?? place;
  }
  return parts && readings;
}

async function readPart(tree: TreeReader, folder: string, part: Part): Promise<Reading> {
  const own = part.commands.map(unwrap);
  const delegated = (await Promise.all(own.map((words) => findDelegated(tree, folder, words)))).flat();
  const hazards = [...own, ...delegated].map(hazardOf);
  const hazard = hazards.find((each) => each === 'publishes') ?? hazards.find(Boolean);
  const purposes = own.map(purposeOf);
  // A task's name may say nothing, as with `make ci`, and then its commands do.
  const inner = purposes.includes('install') ? [] : delegated.map(purposeOf);
  const isOnlyAside =
    !purposes.includes('test') &&
    inner.includes('aside') &&
    !/build|compile|gen/.test(part.text) &&
    inner.every((each) => each === 'aside' || each === undefined);
  const isStranger =
    ![...purposes, ...inner].includes('test') &&
    ((delegated.some(fetchesElsewhere) && !purposes.includes('install')) || (await runsStranger(tree, folder, own)));
  const writes = part.writes.filter((path) => !path.startsWith('/dev/'));
  const fallback = own.length === 0 || writes.length > 0 || ASSIGNS.test(part.text) ? 'prepare' : undefined;
  return {
    part,
    purpose:
      purposes.includes('aside') || isOnlyAside || isStranger
        ? 'aside'
        : (strongest([...purposes, ...inner]) ?? fallback),
    hazard: hazard ?? (writes.some(isOutside) ? 'changes the system' : undefined),
    programs: [...own, ...delegated].map(programOf),
  };
}

/** `npx` downloads what the project does not depend on, and nothing says what that does. */
async function runsStranger(tree: TreeReader, folder: string, commands: string[][]): Promise<boolean> {
  const names = commands
    .filter((words) => /^(npx|pnpx|bunx|uvx)$/.test(programOf(words)) || words[1] === 'dlx')
    .map((words) => words.slice(1).find((word) => !/^(-|dlx$)/.test(word)) ?? '')
    .filter((name) => !ECOSYSTEMS.some(({ programs }) => programs.test(name)));
  if (names.length === 0) return false;
  const manifests = [...(await tree.read([posix.join(folder, 'package.json'), 'package.json'])).values()].join();
  return names.some((name) => !manifests.includes(`${name}"`));
}

function strongest(purposes: (Purpose | undefined)[]): LearntStep['purpose'] | undefined {
  return STRONGEST_FIRST.find((purpose): purpose is LearntStep['purpose'] => purposes.includes(purpose));
}

/** Where a plain `cd` leads, if that is within the tree. */
function folderAfter({ commands, isPlain }: Part, folder: string): string | undefined {
  const [program, target] = commands[0] ?? [];
  if (!isPlain || program !== 'cd' || target === undefined || /^[/~-]|\$/.test(target)) return undefined;
  const path = posix.join(folder, target).replace(/^\.\/?$|\/$/, '');
  return path.startsWith('..') ? undefined : path;
}

/** Plain commands become a step each, and so a stage. Anything else stays one script, for the shell it was written for. */
function asSteps({ folder, env }: Script, readings: Reading[]): LearntStep[] {
  const portable = readings.map((reading) => {
    const { purpose, part } = reading;
    // A test command whose failure CI forgives is taken without that.
    return {
      ...reading,
      text: purpose === 'test' ? withoutOtherChecks(part.text.replace(IGNORES_FAILURE, '')) : part.text,
    };
  });
  if (portable.some(({ part }) => !part.isPlain)) {
    const line = `bash -ec ${shellWord(portable.map(({ text }) => text).join('\n'))}`;
    const purpose = strongest(portable.map((reading) => reading.purpose)) ?? 'prepare';
    return [{ line, folder, env, purpose, programs: portable.flatMap(({ programs }) => programs) }];
  }
  let place = folder;
  // A script's own `mkdir build` comes before its `cd build`, so the folder is entered only by the step that runs there.
  return portable.flatMap(({ part, text, purpose, programs }) => {
    const entered = folderAfter(part, place);
    place = entered ?? place;
    return entered === undefined
      ? [{ line: text, folder: place, env, purpose: strongest([purpose]) ?? 'prepare', programs }]
      : [];
  });
}
