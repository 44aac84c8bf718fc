// Runs the commands given on stdin in the sandbox, as whichever user started it, and prints their results.
import { readFileSync } from 'node:fs';
import { openIsolation } from '../../../src/process/isolation.ts';

const { options, commands } = JSON.parse(readFileSync(0, 'utf8'));
const isolation = await openIsolation({ mode: 'required', ...options });
const home = await isolation.createHome();
const results = [];
for (const command of commands) results.push(await isolation.run({ home, timeoutSeconds: 150, ...command }));
console.log(JSON.stringify(results));
