import type { Rule } from '../rule.ts';
import { conflictMarkers } from './conflict-markers.ts';

export const RULES: readonly Rule[] = [conflictMarkers];
