import { setOutput } from '@actions/core';
import { openRepository } from '../git/repository.ts';
import { offerWinningPatch } from '../github/offer-patch.ts';
import { linksOf } from '../github/workflow-run.ts';
import type { SavedRun } from '../record/schema.ts';
import { standings } from '../record/standings.ts';
import { readRunFile } from '../record/store.ts';
import { benchmarkSection } from '../report/benchmark/text.ts';
import { gateSection } from '../report/markdown/gate.ts';
import { raceSection, type RaceExtras } from '../report/markdown/race.ts';
import { reviewSection } from '../report/markdown/review.ts';
import type { Section } from '../report/markdown/section.ts';
import { errorMessage } from '../support/errors.ts';
import { mapStrings } from '../support/json.ts';
import { visibleText } from '../support/text.ts';
import { readAgentRecords } from './history.ts';
import { warn, type Step } from './step.ts';

/** A larger patch is named and not shown. */
const LARGEST_PATCH_BYTES = 10 * 2 ** 20;

/** What a record has to say. A new kind of record adds its line here. */
export async function sectionsOf(step: Step, saved: SavedRun): Promise<Section[]> {
  // Secrets go first: once text is escaped or cut, they can no longer be recognised.
  const record = mapStrings(saved.record, (text) => step.scrub(visibleText(text)));
  const links = linksOf(step.run);
  const sections: Section[] = [];
  if (record.gate) sections.push(gateSection(record, record.gate, links));
  if (record.kind === 'race') sections.push(raceSection(record, { links, ...(await raceExtras(step, saved)) }));
  if (record.review) sections.push(reviewSection(record, record.review, links));
  if (record.benchmark) sections.push(benchmarkSection(record, links));
  return sections;
}

async function raceExtras(step: Step, saved: SavedRun): Promise<RaceExtras> {
  const patches = new Map<string, string>();
  for (const { best } of standings(saved.record.attempts ?? [])) {
    if (best.patchFile === null) continue;
    const patch = await readRunFile(saved, best.patchFile, { maxBytes: LARGEST_PATCH_BYTES }).catch(() => undefined);
    if (patch !== undefined) patches.set(best.patchFile, step.scrub(patch.toString()));
  }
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
