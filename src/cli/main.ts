#!/usr/bin/env node
import { CommanderError } from 'commander';
import { toProblem } from '../support/errors.ts';
import { EXIT } from './exit.ts';
import { printError } from './output.ts';
import { createProgram } from './program.ts';

// A reader such as `head` may close the pipe early, which is no failure of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  printError(toProblem(error));
  process.exitCode = EXIT.unknown;
});

try {
  const program = await createProgram(process.argv[2]);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.pass : EXIT.unknown;
  } else {
    printError(toProblem(error));
    if (process.env.PATCHRACE_DEBUG) console.error(error);
    process.exitCode = EXIT.unknown;
  }
}
// Left to end by itself, Node first takes its heap apart.
process.once('beforeExit', () => process.exit());
