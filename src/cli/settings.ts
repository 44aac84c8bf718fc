import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { checkRules } from '../gate/rule-settings.ts';
import { findRepository, openRepository } from '../git/repository.ts';
import type { Repository } from '../git/run.ts';
import { DEFAULT_CONFIG_PATHS, readBaseSettings, readSettingsFile } from '../settings/load.ts';
import { readScore } from '../settings/scalars.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { flagValues, type AgentFlags, type CommonFlags } from './options.ts';

const ORIGIN = 'The command line';

interface SettingsOptions {
  change?: { base: string; head: string };
  /** The command's own flags, under their settings keys. */
  values?: Record<string, unknown>;
  /** Saves looking for the repository again. */
  repository?: Repository;
}

interface CliSettings {
  /** From the settings file. */
  settings: Settings;
  /** From flags. */
  overrides: Settings;
  notes: string[];
}

/** Reads `--config` from disk; else the base commit's file when there is a change; else the repository's on disk. */
export async function loadCliSettings(
  context: JobContext,
  flags: CommonFlags & Partial<AgentFlags>,
  options: SettingsOptions = {},
): Promise<CliSettings> {
  const overrides = await readFlags({ ...flagValues(flags), ...options.values });
  const { change, repository } = options;
  if (flags.config === undefined && change !== undefined) {
    const source = { base: change.base, head: change.head, check: checkRules };
    return { ...(await readBaseSettings(repository ?? (await openRepository(context)), source)), overrides };
  }
  const path = flags.config === undefined ? await findOnDisk(context, repository) : resolve(context.cwd, flags.config);
  const notes: string[] = [];
  const settings = path === undefined ? {} : await readSettingsFile(path, (note) => notes.push(note));
  return { settings, overrides, notes };
}

/** `--min-score` as a settings layer. It bypasses the schema, which is slow to load. */
export function minScoreFlag(text: string | undefined): Settings {
  return text === undefined ? {} : { min_score: readScore({ text, name: '--min-score', place: ORIGIN }) };
}

async function findOnDisk(context: JobContext, known?: Repository): Promise<string | undefined> {
  const top = (known ?? (await findRepository(context)))?.directory ?? context.cwd;
  return DEFAULT_CONFIG_PATHS.map((path) => join(top, path)).find((path) => existsSync(path));
}

async function readFlags(values: Record<string, unknown>): Promise<Settings> {
  // The schema is slow to load, and most commands are run without such flags.
  if (Object.values(values).every((value) => value === undefined)) return {};
  return (await import('../settings/parse.ts')).settingsFromValues(values, ORIGIN);
}
