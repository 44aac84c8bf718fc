import type { GateResult } from '../../record/schema.ts';
import { type Markup } from './markup.ts';
export declare function gateCard(gate: GateResult): Markup;
