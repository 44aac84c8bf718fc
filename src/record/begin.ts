import { VERSION } from '../support/assets.ts';
import type { RunRecord } from './schema.ts';
import { SCHEMA_VERSION } from './vocabulary.ts';

/** The fields that every record has. Ids sort by start time. */
export function beginRecord(kind: RunRecord['kind']): RunRecord {
  const startedAt = new Date().toISOString();
  // The suffix only keeps simultaneous runs apart, and node:crypto is slow to load for the gate.
  const suffix = Math.random().toString(36).slice(2, 8).padEnd(6, '0');
  const id = `${startedAt.replace(/[-:.]/g, '')}-${suffix}`;
  return { schemaVersion: SCHEMA_VERSION, id, kind, startedAt, seconds: 0, version: VERSION, notes: [] };
}

/** The record with its duration filled in. */
export function endRecord(record: RunRecord): RunRecord {
  return { ...record, seconds: Math.max(0, Date.now() - Date.parse(record.startedAt)) / 1000 };
}
