import type { Baseline } from './baseline/baseline.ts';
import type { EvidenceOptions } from './evidence/patch-tests.ts';
import { gatherEvidence } from './evidence/patch.ts';
import { decide, withoutEvidence, type Judgement } from './verdict/judgement.ts';

/** Judges the start tree with a patch on it, whoever wrote that patch. Equal patches share all their runs. */
export async function judgePatch(baseline: Baseline, tree: string, options: EvidenceOptions): Promise<Judgement> {
  if (tree === baseline.tester.workspace.startTree) return withoutEvidence('no-change', 'The patch is empty.');
  return decide(await gatherEvidence(baseline, tree, options));
}
