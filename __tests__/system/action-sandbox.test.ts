import { expect, test } from '@jest/globals';
import { runAction } from '../support/action.ts';
import { AGENTS, pathWith, SCRIPTED_NPM, siteToRace } from '../support/action-project.ts';

test("a CLI that the Action installs in the runner's temporary folder races in the sandbox", async () => {
  const { site, pull } = await siteToRace(['claude', AGENTS.idle]);
  const env = { PATH: pathWith('npm', SCRIPTED_NPM), ANTHROPIC_API_KEY: 'sk-dummy-0000000000' };
  const { outputs } = await runAction(site, pull.event(), { 'install-agents': true, sandbox: 'required' }, { env });
  expect(outputs.winner).toBe('claude');
  expect(pull.comments()).toEqual([expect.stringContaining('sandbox: bubblewrap')]);
});
