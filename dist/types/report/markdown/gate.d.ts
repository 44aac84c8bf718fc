import type { GateResult, RunRecord } from '../../record/schema.ts';
import { type Links } from './links.ts';
import { type Section } from './section.ts';
export declare function gateSection(record: RunRecord, gate: GateResult, links?: Links): Section;
