import { dirname } from 'node:path';
import type { Problem } from '../support/errors.ts';
import { visibleText, withoutWorkflowCommands } from '../support/text.ts';

/** Prints a report. Its renderer has already made untrusted text plain. */
export function print(text: string): void {
  process.stdout.write(`${withoutWorkflowCommands(text).replace(/\n$/, '')}\n`);
}

/** Prints a document that a program will read, byte for byte. */
export function printData(text: string): void {
  process.stdout.write(text);
}

export function printJson(value: unknown): void {
  // The escape reads back as the same text, and no runner takes it for a command.
  printData(`${JSON.stringify(value, null, 2).replaceAll('##[', '#\\u0023[')}\n`);
}

/** Writes a file that the user named. It is written in place, since the name may be a link or `/dev/stdout`. */
export async function writeOutput(path: string, text: string): Promise<void> {
  // Slow to load, and the gate has no other use for it.
  const { mkdir, writeFile } = await import('node:fs/promises');
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, text);
}

/** Prints a message for the person at the terminal, keeping stdout for the result. */
export function printNote(text: string): void {
  process.stderr.write(`${withoutWorkflowCommands(visibleText(text))}\n`);
}

export function printError({ message, remedy }: Problem): void {
  printNote(`error: ${message}\n${remedy}`);
}

export function useColor(stream: NodeJS.WriteStream = process.stdout): boolean {
  return stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}
