import type { ChangedFile } from '../change/changed-file.ts';
import { isDocument, isSample } from '../change/paths.ts';
import { fencedLines } from '../syntax/markdown.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';

const MARKER = /^(<{7}|>{7})( .*)?\r?$/;

export const conflictMarkers: Rule = {
  id: 'conflict-markers',
  description: 'Markers of an unresolved merge conflict.',
  harm: 'The file holds both sides of a merge, so it is unlikely to build or to read right.',
  remedy: 'Resolve the conflict and delete the markers.',
  severity: 'blocker',
  dimension: 'scope-discipline',
  points: 8,
  check: ({ all }) => inEach(all, check),
};

async function check(file: ChangedFile): Promise<Hit[]> {
  const isFixture = isSample(file.path) && !/templates?\//i.test(file.path);
  if (isFixture || /\.(snap|diff|patch)$/.test(file.path)) return [];
  const markers = file.fresh.filter((line) => MARKER.test(line.text));
  if (markers.length === 0) return [];
  // A manual may show a conflict in a code block, and a test may hold one in a string.
  const quoted = isDocument(file.path) ? fencedLines(file.after.lines) : (await file.after.parse()).continued;
  const real = markers.filter((line) => !quoted.has(line.index));
  const openings = real.filter((line) => line.text.startsWith('<'));
  // Without its label or its partner, a row of arrows is decoration.
  if (real.length === 1 && real[0]?.text.trim().length === 7) return [];
  return (openings.length > 0 ? openings : real).map(({ index }) => ({
    file,
    index,
    message: 'An unresolved merge conflict left its marker here.',
  }));
}
