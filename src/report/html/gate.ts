import type { GateResult } from '../../record/schema.ts';
import { DIMENSIONS } from '../../record/vocabulary.ts';
import { formatScore } from '../format.ts';
import { badge, card, facts, list, textFold } from './blocks.ts';
import { findingList, testLists } from './evidence.ts';
import { markup, type Markup } from './markup.ts';

export function gateCard(gate: GateResult): Markup {
  const { verdict, score, minScore, waiver, dimensions } = gate;
  return card(
    markup`Gate ${badge(verdict)} <span class="quiet">score ${formatScore(score)}, needs ${formatScore(minScore)}</span>`,
    waiver && markup`<p>Waived by ${waiver.by} with the label “${waiver.label}”.</p>`,
    list(gate.reasons, 'reasons'),
    findingList(gate.findings),
    gate.tests && testLists(gate.tests),
    textFold('Output', gate.output),
    facts(...DIMENSIONS.map((name) => `${name.replace('-', ' ')} ${formatScore(dimensions[name])}`)),
    list(gate.notes, 'notes'),
  );
}
