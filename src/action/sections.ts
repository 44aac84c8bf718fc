import { setOutput } from '@actions/core';
import { openRepository } from '../git/repository.ts';
import { offerWinningPatch } from '../github/offer-patch.ts';
import { linksOf } from '../github/workflow-run.ts';
import type { SavedRun } from '../record/schema.ts';
import type { RaceExtras } from '../report/markdown/race.ts';
import { readShownPatches, recordSections } from '../report/markdown/record.ts';
import type { Section } from '../report/markdown/section.ts';
import { errorMessage } from '../support/errors.ts';
import { mapStrings } from '../support/json.ts';
import { visibleText } from '../support/text.ts';
import { readAgentRecords } from './history.ts';
import { warn, type Step } from './step.ts';

export async function sectionsOf(step: Step, saved: SavedRun): Promise<Section[]> {
  // Secrets go first: once text is escaped or cut, they can no longer be recognised.
  const record = mapStrings(saved.record, (text) => step.scrub(visibleText(text)));
  const extras = record.kind === 'race' ? await raceExtras(step, saved) : {};
  return recordSections(record, { links: linksOf(step.run), ...extras });
}

async function raceExtras(step: Step, saved: SavedRun): Promise<RaceExtras> {
  const patches = new Map([...(await readShownPatches(saved))].map(([path, patch]) => [path, step.scrub(patch)]));
  // A cancelled job has seconds left, and they belong to the comment.
  if (step.context.signal?.aborted) return { patches };
  return { patches, agentRecords: await readAgentRecords(step, saved.record), offer: await offerWinner(step, saved) };
}

async function offerWinner(step: Step, saved: SavedRun): Promise<RaceExtras['offer']> {
  const { inputs, pullRequest, context, auth } = step;
  if (!inputs.openPr || pullRequest === undefined) return undefined;
  try {
    const origin = { repository: await openRepository(context), auth };
    const offer = await offerWinningPatch({ ...step, pullRequest, origin, saved });
    if (offer !== undefined && 'url' in offer) setOutput('pull-request-url', offer.url);
    return offer;
  } catch (error) {
    warn(step, errorMessage(error));
    return { refusal: `No pull request was opened. ${step.scrub(errorMessage(error))}` };
  }
}
