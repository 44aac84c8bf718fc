import type { RunRecord, SavedRun } from '../../record/schema.ts';
import { standings } from '../../record/standings.ts';
import { readRunFile } from '../../record/store.ts';
import { benchmarkSection } from '../benchmark/text.ts';
import { gateSection } from './gate.ts';
import { raceSection, type RaceExtras } from './race.ts';
import { reviewSection } from './review.ts';
import { renderSections, type Section } from './section.ts';

/** A larger patch is named and not shown. */
const LARGEST_PATCH_BYTES = 10 * 2 ** 20;

/** A record of any kind as the Markdown of its comment. Given a saved run, it shows a race's patches too. */
export async function renderMarkdown(source: RunRecord | SavedRun): Promise<string> {
  if (!('record' in source)) return renderSections(recordSections(source));
  return renderSections(recordSections(source.record, { patches: await readShownPatches(source) }));
}

/** What a record has to say. A new kind of record adds its line here. */
export function recordSections(record: RunRecord, extras: RaceExtras = {}): Section[] {
  const { links } = extras;
  const sections: Section[] = [];
  if (record.gate) sections.push(gateSection(record, record.gate, links));
  if (record.kind === 'race') sections.push(raceSection(record, extras));
  if (record.review) sections.push(reviewSection(record, record.review, links));
  if (record.benchmark) sections.push(benchmarkSection(record, links));
  return sections;
}

/** The patch of each agent's best attempt in a race, by its `patchFile`. */
export async function readShownPatches(saved: SavedRun): Promise<Map<string, string>> {
  const patches = new Map<string, string>();
  if (saved.record.kind !== 'race') return patches;
  for (const { best } of standings(saved.record.attempts ?? [])) {
    if (best.patchFile === null) continue;
    const patch = await readRunFile(saved, best.patchFile, { maxBytes: LARGEST_PATCH_BYTES }).catch(() => undefined);
    if (patch !== undefined) patches.set(best.patchFile, patch.toString());
  }
  return patches;
}
