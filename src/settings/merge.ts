import type { AgentEntry, Settings } from './schema.ts';

/**
 * Lays settings over each other, weakest first: settings file, task file, flags or inputs.
 * An agent given by name alone takes the definition of that name from a weaker layer.
 */
export function mergeSettings(...layers: (Settings | undefined)[]): Settings {
  const merged: Settings = {};
  const definitions = new Map<string, AgentEntry>();
  for (const layer of layers) {
    if (layer === undefined) continue;
    Object.assign(
      merged,
      Object.fromEntries(Object.entries<unknown>(layer).filter(([, value]) => value !== undefined)),
    );
    if (layer.agents === undefined) continue;
    merged.agents = layer.agents.map((entry) =>
      typeof entry === 'string' ? (definitions.get(entry.toLowerCase()) ?? entry) : entry,
    );
    for (const entry of layer.agents) {
      if (typeof entry !== 'string' && entry.name !== undefined) definitions.set(entry.name.toLowerCase(), entry);
    }
  }
  return merged;
}
