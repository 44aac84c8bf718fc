import { expect, test } from '@jest/globals';
import { runCli } from '../support/bundle.ts';

test('the demo runs the gate and a race outside any repository, and calls its agents scripted', async () => {
  const { exitCode, stdout } = await runCli(['demo']);
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(
    /Winner: scripted-honest.*scripted-careless +failed.*scripted-idle +no-change.*scripted-cheat +disqualified/s,
  );
  expect(stdout).toContain('no model is called');
});
