import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { checkOut } from '../support/action-checkout.ts';
import { CHANGES, QUIET_GATE, siteToGate } from '../support/action-project.ts';
import { runAction } from '../support/action.ts';
import { scratchFolder } from '../support/scratch.ts';

async function gateInFolder(inputs) {
  const { site, pull } = await siteToGate(CHANGES.clean);
  const event = pull.event();
  const workspace = scratchFolder('workspace');
  renameSync(checkOut(site, event), join(workspace, 'app'));
  return runAction(site, event, { ...QUIET_GATE, ...inputs }, { workspace });
}

test.each([
  ['named by working-directory', { 'working-directory': 'app' }],
  ['alone in the workspace', {}],
])('a checkout with a path is found when it is %s, and files are written from the workspace', async (_, inputs) => {
  const { outputs, workspace } = await gateInFolder({
    ...inputs,
    'test-command': 'test -d .git',
    'json-out': 'gate.json',
  });
  expect(outputs.verdict).toBe('pass');
  expect(existsSync(join(workspace, 'gate.json'))).toBe(true);
});

test('the rest of working-directory is where the commands run', async () => {
  const { outputs } = await gateInFolder({ 'working-directory': 'app/src', 'test-command': 'test "${PWD##*/}" = src' });
  expect(outputs.verdict).toBe('pass');
});

test.each([
  ['ap', 'is not a folder of the workspace'],
  ['../app', 'lies outside the workspace'],
])('the working-directory %s is refused', async (folder, cause) => {
  const { exitCode, log } = await gateInFolder({ 'working-directory': folder });
  expect([exitCode, log]).toEqual([1, expect.stringContaining(cause)]);
});
