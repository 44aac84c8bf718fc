import { join } from 'node:path';
import { runCli } from '../support/bundle.ts';
import { scratchFolder, writeFiles } from '../support/scratch.ts';

/**
 * Races an idle agent against agents that each copy a folder of `overlays`, named as the agent, over their worktree.
 * Resolves to the record, with its attempts by agent.
 */
export async function raceOverlays(args, { overlays, agents, cwd = scratchFolder(), ...options }) {
  const copiers = agents.map((name) => ({ name, command: `cp -R '${join(overlays, name)}/.' .` }));
  const settings = { agents: [...copiers, { name: 'idle', command: 'true' }], sandbox_paths: [overlays] };
  const folder = scratchFolder('settings');
  writeFiles(folder, { 'settings.yml': JSON.stringify(settings) });

  const flags = ['--config', join(folder, 'settings.yml'), '--format', 'json', '--no-save'];
  const { stdout, stderr } = await runCli(['run', ...args, ...flags], { cwd, ...options });
  if (stdout === '') throw new Error(stderr);
  const record = JSON.parse(stdout);
  return { ...record, byAgent: Object.fromEntries(record.attempts.map((attempt) => [attempt.agent, attempt])) };
}
